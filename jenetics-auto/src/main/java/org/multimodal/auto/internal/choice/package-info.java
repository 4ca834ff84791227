/** Picks the search for a genotype and a fitness. */
@NullMarked
package org.multimodal.auto.internal.choice;

import org.jspecify.annotations.NullMarked;
