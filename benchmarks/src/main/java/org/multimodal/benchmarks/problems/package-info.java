/** Test functions, and the suites made of them. */
@NullMarked
package org.multimodal.benchmarks.problems;

import org.jspecify.annotations.NullMarked;
