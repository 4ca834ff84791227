package org.multimodal.auto.internal.space;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.multimodal.common.internal.run.Findings;

/** The best distinct ends of the strategies' runs. Two are one if they differ only slightly in real variables. */
public final class LocalOptima<G extends Gene<?, G>, C extends Comparable<? super C>> implements Findings<G, C> {
    private static final int CAPACITY = 256;

    /** Bounds the memory of very long genotypes. */
    private static final int MOST_VALUES = 2_000_000;

    /** As a part of a range. */
    private static final double SAME_PLACE = 0.02;

    private final Space<G, C> space;
    private final List<Solution> optima = new ArrayList<>();

    public LocalOptima(Space<G, C> space) {
        this.space = space;
    }

    public void add(Solution optimum) {
        if (optima.stream()
                .noneMatch(known -> !space.isBetter(optimum, known) && isSame(known.values(), optimum.values()))) {
            optima.removeIf(known -> isSame(known.values(), optimum.values()));
            optima.add(optimum);
            optima.sort(space::compare);
            optima.subList(
                            Math.min(optima.size(), Math.min(CAPACITY, MOST_VALUES / optimum.values().length)),
                            optima.size())
                    .clear();
        }
    }

    private boolean isSame(long[] a, long[] b) {
        for (int i = 0; i < a.length; i++) {
            Slot slot = space.layout().slots().get(i);
            if (a[i] != b[i] && slot.kind() != Slot.Kind.ITEM) {
                if (slot.kind() != Slot.Kind.REAL
                        || Math.abs(slot.number(a[i]) - slot.number(b[i])) > SAME_PLACE * slot.width()) {
                    return false;
                }
            }
        }
        return space.layout().permutations().stream()
                .allMatch(items -> Arrays.equals(
                        a, items.from(), items.from() + items.used(), b, items.from(), items.from() + items.used()));
    }

    @Override
    public List<Phenotype<G, C>> ledBy(Phenotype<G, C> best) {
        long[] values = space.layout().values(best.genotype());
        return Stream.concat(
                        Stream.of(best),
                        optima.stream()
                                .filter(other -> !isSame(other.values(), values))
                                .map(space::phenotype))
                .toList();
    }

    @Override
    public void include(Findings<G, C> other) {
        if (other instanceof LocalOptima<G, C> island) {
            island.optima.forEach(this::add);
        }
    }
}
