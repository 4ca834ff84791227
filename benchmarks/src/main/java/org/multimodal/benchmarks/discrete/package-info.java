/** Problems on bits, permutations and whole numbers. */
@NullMarked
package org.multimodal.benchmarks.discrete;

import org.jspecify.annotations.NullMarked;
