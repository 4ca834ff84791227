/** Test functions and their suites. It uses no other package of the benchmarks. */
@NullMarked
package org.multimodal.benchmarks.problems;

import org.jspecify.annotations.NullMarked;
