package org.multimodal.common.internal.run;

import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionStart;
import java.util.SplittableRandom;

/** Derives the seed of one stream. */
final class Seeds {
    private Seeds() {}

    /** Returns a seed that depends on where a stream starts, so that a resumed one does not repeat its predecessor. */
    static long of(long seed, EvolutionStart<?, ?> start, int earlierEvaluations) {
        return earlierEvaluations == 0 ? of(seed, start) : of(mix(seed, earlierEvaluations), start);
    }

    private static long of(long seed, EvolutionStart<?, ?> start) {
        if (start.population().isEmpty() && start.generation() == 1) {
            return seed;
        }
        long mixed = mix(seed, start.generation());
        for (Phenotype<?, ?> member : start.population()) {
            for (Chromosome<?> chromosome : member.genotype()) {
                for (Gene<?, ?> gene : chromosome) {
                    mixed = mix(mixed, value(gene));
                }
            }
            mixed = mix(mixed, member.generation());
        }
        return mixed;
    }

    /** The hash codes of other alleles may differ from one JVM to the next. */
    private static long value(Gene<?, ?> gene) {
        if (gene instanceof EnumGene<?> choice) {
            return choice.alleleIndex();
        }
        Object allele = gene.allele();
        if (allele instanceof Number number) {
            return Double.doubleToLongBits(number.doubleValue());
        }
        return allele instanceof Boolean || allele instanceof Character || allele instanceof String
                ? allele.hashCode()
                : 0;
    }

    private static long mix(long seed, long value) {
        return new SplittableRandom(seed ^ value).nextLong();
    }
}
