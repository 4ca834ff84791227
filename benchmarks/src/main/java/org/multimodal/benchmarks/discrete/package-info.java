/** Problems on bits, permutations, whole numbers, trees and grammars. */
@NullMarked
package org.multimodal.benchmarks.discrete;

import org.jspecify.annotations.NullMarked;
