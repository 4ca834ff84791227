/** Genotypes of bits, numbers and permutations as arrays, and the memory that keeps any from being paid for twice. */
@NullMarked
package org.multimodal.auto.internal.space;

import org.jspecify.annotations.NullMarked;
