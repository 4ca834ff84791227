package org.multimodal.common.internal.util;

import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.FitnessNullifier;
import io.jenetics.util.Seq;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;

/** Recognises the work of a {@link FitnessNullifier}, which may hide among other interceptors. */
public final class Nullification {
    private Nullification() {}

    /**
     * Tells whether an interceptor has taken the fitness from a population. One that restarts it also returns members
     * without a fitness, but mostly new ones.
     */
    public static boolean between(Seq<? extends Phenotype<?, ?>> given, Seq<? extends Phenotype<?, ?>> returned) {
        if (!returned.forAll(Phenotype::nonEvaluated) || given.forAll(Phenotype::nonEvaluated)) {
            return false;
        }
        Set<Genotype<?>> kept = new HashSet<>();
        returned.forEach(member -> kept.add(member.genotype()));
        return 2
                        * given.stream()
                                .filter(member -> kept.contains(member.genotype()))
                                .count()
                > given.size();
    }

    /** Tells the same after a generation: genotypes have outlived it, and most of them have another fitness now. */
    public static boolean isShownBy(Seq<? extends Phenotype<?, ?>> began, Seq<? extends Phenotype<?, ?>> ended) {
        IdentityHashMap<Genotype<?>, Phenotype<?, ?>> known = new IdentityHashMap<>();
        began.stream().filter(Phenotype::isEvaluated).forEach(member -> known.put(member.genotype(), member));
        int balance = 0;
        for (Phenotype<?, ?> member : ended) {
            Phenotype<?, ?> before = known.get(member.genotype());
            balance += before == null ? 0 : before.fitness().equals(member.fitness()) ? -1 : 1;
        }
        return balance > 0;
    }
}
