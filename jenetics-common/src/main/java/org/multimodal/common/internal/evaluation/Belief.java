package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import org.jspecify.annotations.Nullable;

/**
 * The point that a search believes best, where a single draw of the fitness cannot be trusted.
 *
 * @param member the point, with the estimate of its fitness
 * @param standardError that of the estimate
 * @param assured a fitness that the point very likely reaches, or null if that is not known
 */
public record Belief<G extends Gene<?, G>, C extends Comparable<? super C>>(
        Phenotype<G, C> member,
        double standardError,
        @Nullable C assured) {}
