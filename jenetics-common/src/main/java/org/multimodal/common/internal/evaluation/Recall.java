package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.BitSet;
import java.util.function.BiFunction;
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

    /** Returns the member of a genotype, or null if that has to be evaluated. */
    @Nullable
    Phenotype<G, C> member(Genotype<G> genotype) {
        int row = rows.applyAsInt(genotype);
        return isFree(row) ? members.apply(genotype, row) : null;
    }

    private boolean isFree(int row) {
        repeats = row >= 0 && used.get(row) ? repeats + 1 : 0;
        if (row >= 0) {
            used.set(row);
        }
        return row >= 0 && repeats <= MOST_REPEATS;
    }
}
