/** Simulated annealing that learns which moves are worth an evaluation. */
@NullMarked
package org.multimodal.auto.internal.annealing;

import org.jspecify.annotations.NullMarked;
