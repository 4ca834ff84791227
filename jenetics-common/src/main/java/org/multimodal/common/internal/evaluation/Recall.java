package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Answers, free of charge, what was evaluated before this search: in its journal, or in a table. */
public final class Recall<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /**
     * After so many repeats with no other point between them, the next are paid for. Otherwise a search that knows all
     * of a small space would never spend its budget.
     */
    private static final int MOST_REPEATS = 5_000;

    private final ToIntFunction<Genotype<G>> rows;
    private final BiFunction<Genotype<G>, Integer, Phenotype<G, C>> members;

    private final BitSet used = new BitSet();
    private long repeats;

    /**
     * Creates a step of the gate.
     *
     * @param rows from a genotype to its row, or to a negative number
     * @param members from a genotype and its row to the member with that row's fitness
     */
    public Recall(ToIntFunction<Genotype<G>> rows, BiFunction<Genotype<G>, Integer, Phenotype<G, C>> members) {
        this.rows = rows;
        this.members = members;
    }

    /** Returns a member for each genotype, and has those evaluated that are not known. */
    List<Phenotype<G, C>> evaluate(
            List<Genotype<G>> genotypes, Function<List<Genotype<G>>, List<Phenotype<G, C>>> evaluator) {
        List<@Nullable Phenotype<G, C>> known = new ArrayList<>(genotypes.size());
        List<Genotype<G>> unknown = new ArrayList<>();
        for (Genotype<G> genotype : genotypes) {
            int row = rows.applyAsInt(genotype);
            boolean free = isFree(row);
            known.add(free ? members.apply(genotype, row) : null);
            if (!free) {
                unknown.add(genotype);
            }
        }
        Iterator<Phenotype<G, C>> fresh = evaluator.apply(unknown).iterator();
        return known.stream()
                .map(member -> member != null ? member : fresh.next())
                .toList();
    }

    private boolean isFree(int row) {
        repeats = row >= 0 && used.get(row) ? repeats + 1 : 0;
        if (row >= 0) {
            used.set(row);
        }
        return row >= 0 && repeats <= MOST_REPEATS;
    }
}
