/** The papers' experiments and their published figures. It may use {@code measure} and {@code problems}. */
@NullMarked
package org.multimodal.benchmarks.papers;

import org.jspecify.annotations.NullMarked;
