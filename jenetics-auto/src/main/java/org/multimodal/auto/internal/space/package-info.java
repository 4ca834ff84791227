/** Any genotype of a fixed shape as one vector of amounts, labels and the items of permutations. */
@NullMarked
package org.multimodal.auto.internal.space;

import org.jspecify.annotations.NullMarked;
