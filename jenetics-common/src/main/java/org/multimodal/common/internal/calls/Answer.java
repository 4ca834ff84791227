package org.multimodal.common.internal.calls;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation that has been paid for.
 *
 * @param member the genotype with its fitness, or without one if it failed
 * @param failure what the fitness function threw, in a run that tolerates that
 */
public record Answer<G extends Gene<?, G>, C extends Comparable<? super C>>(
        Phenotype<G, C> member, @Nullable Failure failure) {}
