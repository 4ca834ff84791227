package org.multimodal.common.internal;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The distinct optima of a run. Two results are one optimum if they lie within the uncertainty of either. */
public final class Optima<C extends Comparable<? super C>> {
    static final int CAPACITY = 256;

    private final Landscape<C> landscape;
    private final List<Optimum> optima = new ArrayList<>();

    public Optima(Landscape<C> landscape) {
        this.landscape = landscape;
    }

    public void add(Group group) {
        Optimum optimum = group.optimum();
        if (optimum != null) {
            add(optimum);
        }
    }

    public void add(Optimum added) {
        if (!knows(added)) {
            optima.removeIf(added::isSame);
            optima.add(added);
            optima.sort(Comparator.comparingDouble(optimum -> optimum.point().cost()));
            if (optima.size() > CAPACITY) {
                optima.remove(CAPACITY);
            }
        }
    }

    /** Tells whether a result adds nothing: the same optimum is here already, with at least as good a cost. */
    public boolean knows(Optimum result) {
        return optima.stream()
                .anyMatch(optimum -> !result.point().isBetterThan(optimum.point()) && result.isSame(optimum));
    }

    /** Tells whether a group has closed in on an optimum that is here already, so that refining it would be a waste. */
    public boolean hasReachedAKnownOne(Group group) {
        Optimum result = group.leads() ? null : group.optimum();
        return result != null && result.isSharp() && knows(result);
    }

    /** Returns the optima, best first, led by the best of the run, which may come from an unfinished search. */
    public List<Phenotype<DoubleGene, C>> ledBy(Phenotype<DoubleGene, C> best) {
        Optimum leader = new Optimum(landscape.point(best), 0, landscape.topology());
        Stream<Optimum> others = optima.stream().filter(optimum -> !optimum.isSame(leader));
        return Stream.concat(Stream.of(leader), others)
                .map(optimum -> landscape.phenotype(optimum.point()))
                .toList();
    }
}
