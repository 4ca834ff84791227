package org.multimodal.common.internal.calls;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Evaluator;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Calls a Jenetics evaluator, and undoes what it does to the order of a batch. */
final class Ordering {
    private Ordering() {}

    static <G extends Gene<?, G>, C extends Comparable<? super C>> List<Phenotype<G, C>> evaluate(
            Evaluator<G, C> evaluator, List<Genotype<G>> genotypes, long generation) {
        MSeq<Phenotype<G, C>> batch = MSeq.ofLength(genotypes.size());
        for (int i = 0; i < genotypes.size(); i++) {
            batch.set(i, Phenotype.of(genotypes.get(i), generation));
        }
        return inOrderOf(genotypes, evaluator.eval(batch.toISeq()));
    }

    private static <G extends Gene<?, G>, C extends Comparable<? super C>> List<Phenotype<G, C>> inOrderOf(
            List<Genotype<G>> genotypes, ISeq<Phenotype<G, C>> evaluated) {
        for (int i = 0; i < genotypes.size(); i++) {
            if (!genotypes.get(i).equals(evaluated.get(i).genotype())) {
                return matched(genotypes, evaluated);
            }
        }
        return evaluated.asList();
    }

    /** Matches by value, since a remote evaluator returns copies. Genotypes that it changed fill the gaps, in order. */
    private static <G extends Gene<?, G>, C extends Comparable<? super C>> List<Phenotype<G, C>> matched(
            List<Genotype<G>> genotypes, ISeq<Phenotype<G, C>> evaluated) {
        Map<Genotype<G>, Deque<Integer>> places = new HashMap<>();
        for (int i = 0; i < genotypes.size(); i++) {
            places.computeIfAbsent(genotypes.get(i), key -> new ArrayDeque<>()).add(i);
        }
        Map<Integer, Phenotype<G, C>> placed = new HashMap<>();
        Deque<Phenotype<G, C>> changed = new ArrayDeque<>();
        for (Phenotype<G, C> member : evaluated) {
            Deque<Integer> free = places.get(member.genotype());
            if (free == null || free.isEmpty()) {
                changed.add(member);
            } else {
                placed.put(free.remove(), member);
            }
        }
        return IntStream.range(0, genotypes.size())
                .mapToObj(i -> placed.computeIfAbsent(i, gap -> changed.remove()))
                .toList();
    }
}
