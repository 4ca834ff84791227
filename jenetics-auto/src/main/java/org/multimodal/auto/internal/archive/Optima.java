package org.multimodal.auto.internal.archive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * Where strategies have ended, best first. Two ends are one optimum if they agree in all discrete variables, and their
 * real ones lie close together in the coordinates of both.
 */
public final class Optima {
    /** As a part of the ranges. A search must have closed in this far before its end says where the optimum is. */
    public static final double SAME_PLACE = 1e-3;

    /** As many as {@code Outcome.optima()} promises. */
    private static final int CAPACITY = 256;

    /** Bounds the memory of very long genotypes. */
    private static final int MOST_VALUES = 2_000_000;

    /** Costs are level if they differ by this part of the way down from the first cost of the run. */
    private static final double LEVEL = 1e-9;

    /** The way to the nearest end on a plateau may cut a corner of that, so this many are tested. */
    private static final int TESTED = 3;

    private final Space<?> space;
    private final Archive archive;
    private final int[] discrete;
    private final List<Entry> entries = new ArrayList<>();
    private final Deque<Entry> untested = new ArrayDeque<>();
    private int tests;

    /**
     * The result of a strategy.
     *
     * @param view the coordinates in which it has searched, or null if it has moved no real variable
     *
     */
    public record End(Solution solution, @Nullable Subspace view) {}

    private static final class Entry {
        private End end;

        /** Whether it is known to be an optimum, and no place where a search was given up. */
        private boolean certain;

        /** Whether it lies on the plateau of another. It then only tells a strategy that it has been here. */
        private boolean repeats;

        Entry(End end) {
            this.end = end;
        }
    }

    public Optima(Space<?> space, Archive archive) {
        this.space = space;
        this.archive = archive;
        this.discrete = IntStream.concat(
                        Arrays.stream(space.free(variable -> !variable.isReal())),
                        space.permutations().stream()
                                .flatMapToInt(items -> IntStream.range(items.from(), items.from() + items.used())))
                .toArray();
    }

    /** Adds the end of a search on the discrete variables. */
    public void add(Solution solution) {
        add(new End(solution, null), true);
    }

    /** Adds an end, which is certain if nothing better lies next to it. */
    public void add(End found, boolean certain) {
        End end = canonical(found);
        // The worst possible cost is how many fitness functions mark a forbidden area.
        if (!end.solution().isFeasible() || end.solution().cost() == Double.POSITIVE_INFINITY) {
            return;
        }
        List<Entry> same =
                entries.stream().filter(known -> areOne(known.end, end)).toList();
        Entry entry = same.isEmpty() ? new Entry(end) : same.get(0);
        entry.end = archive.isBetter(end.solution(), entry.end.solution()) ? end : entry.end;
        if (certain && !entry.certain) {
            entry.certain = true;
            entry.repeats = !levelWith(entry).isEmpty() && untested.add(entry);
        }
        entries.removeAll(same);
        entries.add(entry);
        // A plateau has any number of ends, which must not crowd out an optimum.
        entries.sort(Comparator.<Entry, Solution>comparing(known -> known.end.solution(), archive::compare)
                .thenComparing(known -> !known.certain));
        entries.subList(
                        Math.min(
                                entries.size(),
                                Math.min(
                                        CAPACITY,
                                        MOST_VALUES
                                                / (space.dimension()
                                                        + end.solution().residualCount()))),
                        entries.size())
                .clear();
    }

    /** Tells whether an end adds nothing: the same optimum is here already, with at least as good a cost. */
    public boolean knows(End found) {
        End end = canonical(found);
        for (Entry known : entries) {
            if (end.solution().isBetterThan(known.end.solution())) {
                return false;
            }
            if (areOne(known.end, end)) {
                return true;
            }
        }
        return false;
    }

    private End canonical(End end) {
        return new End(end.solution().at(space.canonical(end.solution().x())), end.view());
    }

    private boolean areOne(End a, End b) {
        double[] x = a.solution().x();
        double[] y = b.solution().x();

        return haveTheSameDiscreteValues(x, y) && areClose(x, y, a.view()) && areClose(x, y, b.view());
    }

    private boolean haveTheSameDiscreteValues(double[] x, double[] y) {
        for (int i : discrete) {
            if (x[i] != y[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean areClose(double[] x, double[] y, @Nullable Subspace view) {
        return view == null || view.areWithin(SAME_PLACE, x, y);
    }

    /** Returns the nearest points that may share a plateau, or the level floor of a valley, with an entry. */
    private List<Solution> levelWith(Entry entry) {
        Solution own = entry.end.solution();
        Subspace view = entry.end.view();
        if (view == null) {
            return List.of();
        }

        Stream<Solution> listed = entries.stream()
                .filter(other -> other.certain && !other.repeats)
                .map(other -> other.end.solution());
        return Stream.concat(Stream.ofNullable(archive.best()).map(best -> best.at(space.canonical(best.x()))), listed)
                .filter(other -> areLevel(other, own))
                .filter(other ->
                        haveTheSameDiscreteValues(own.x(), other.x()) && !areOne(entry.end, new End(other, null)))
                .distinct()
                .sorted(Comparator.comparingDouble(
                        other -> view.distance(view.project(own.x()), view.project(other.x()))))
                .limit(TESTED)
                .toList();
    }

    private boolean areLevel(Solution a, Solution b) {
        double first = archive.samples().stream()
                .mapToDouble(Solution::cost)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(b.cost());
        return Numbers.agree(a.cost(), b.cost()) || Math.abs(a.cost() - b.cost()) <= LEVEL * Math.abs(first - b.cost());
    }

    /** Tells whether an end is as good as the best point, lies elsewhere, and is not yet known to be an optimum. */
    public boolean isADoubtfulEqual(End found) {
        End end = canonical(found);
        Solution best = requireNonNull(archive.best());
        return areLevel(end.solution(), best)
                && !areOne(end, canonical(new End(best, null)))
                && entries.stream().noneMatch(known -> known.certain && areOne(known.end, end));
    }

    /** Tells whether a test is under way or due. */
    public boolean isTesting() {
        return tests > 0 || !untested.isEmpty();
    }

    /**
     * Returns the test of an end that is level with others, if there is one. It is listed if hills part it from all of
     * them.
     */
    public @Nullable Strategy nextTest() {
        Entry entry = untested.poll();
        if (entry == null) {
            return null;
        }
        tests++;
        return new HillTest(entry.end.solution(), levelWith(entry), parted -> {
            entry.repeats = !parted;
            tests--;
        });
    }

    /** Returns the optima other than a point's own, best first. */
    public List<Solution> besides(double[] x) {
        End own = new End(Solution.refused(space.canonical(x)), null);
        return entries.stream()
                .filter(entry -> entry.certain && !entry.repeats && !areOne(entry.end, own))
                .map(entry -> entry.end.solution())
                .toList();
    }
}
