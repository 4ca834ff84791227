/** One run on one problem, runs over many seeds, and their tables. It may use {@code problems}. */
@NullMarked
package org.multimodal.benchmarks.measure;

import org.jspecify.annotations.NullMarked;
