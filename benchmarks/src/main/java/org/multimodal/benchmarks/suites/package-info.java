/** The commands that run public suites. */
@NullMarked
package org.multimodal.benchmarks.suites;

import org.jspecify.annotations.NullMarked;
