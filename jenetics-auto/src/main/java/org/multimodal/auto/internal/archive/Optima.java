package org.multimodal.auto.internal.archive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.population.HillValleyTest;
import org.multimodal.common.internal.population.OptimaList;
import org.multimodal.common.internal.population.Plateaus;

/**
 * Where strategies have ended, best first. Two ends are one optimum if they agree in all discrete variables, and their
 * real ones lie close together in the coordinates of both.
 */
public final class Optima {
    /** As a part of the ranges. A search must have closed in this far before its end says where the optimum is. */
    public static final double SAME_PLACE = 1e-3;

    /** Bounds the memory of very long genotypes. */
    private static final int MOST_VALUES = 2_000_000;

    private final Space<?> space;
    private final Archive archive;
    private final int[] discrete;
    private final OptimaList<End> ends;

    /** The ends that count as repeating a plateau until they are tested. */
    private final Deque<End> untested = new ArrayDeque<>();

    private int tests;

    /**
     * The result of a strategy.
     *
     * @param view the coordinates in which it has searched, or null if it has moved no real variable
     */
    public record End(Solution solution, @Nullable Subspace view) {}

    /** Lists an end if hills part it from all that are level with it. */
    private final class PlateauTest extends Iterative {
        private final End end;
        private final Deque<HillValleyTest> ways = new ArrayDeque<>();
        private boolean over;

        PlateauTest(End end) {
            this.end = end;
            Solution own = end.solution();
            levelWith(end).forEach(other -> ways.add(Plateaus.way(own.x(), own.cost(), other.x(), other.cost())));
        }

        @Override
        protected void iterate(int wanted) {
            ways.removeIf(HillValleyTest::hasHill);
            HillValleyTest way = ways.peek();
            if (way != null && !way.isSameBasin()) {
                evaluate(way.ask(), between -> way.tell(between.cost()));
                return;
            }
            if (way == null) {
                ends.setApart(end);
            }
            over = true;
            tests--;
        }

        @Override
        public boolean isOver() {
            return over;
        }
    }

    public Optima(Space<?> space, Archive archive) {
        this.space = space;
        this.archive = archive;
        this.ends = new OptimaList<>(Comparator.comparing(End::solution, archive::compare), this::areOne);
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
        ends.limitTo(MOST_VALUES / (space.dimension() + end.solution().residualCount()));
        ends.add(end, certain, kept -> !levelWith(kept).isEmpty() && untested.add(kept));
    }

    /** Tells whether an end adds nothing: the same optimum is here already, with at least as good a cost. */
    public boolean knows(End found) {
        return ends.knows(canonical(found));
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

    /** Returns the nearest points that may share a plateau, or the level floor of a valley, with an end. */
    private List<Solution> levelWith(End end) {
        Solution own = end.solution();
        Subspace view = end.view();
        if (view == null) {
            return List.of();
        }

        Stream<Solution> leader = Stream.ofNullable(archive.best()).map(best -> best.at(space.canonical(best.x())));
        Stream<Solution> level = Stream.concat(leader, ends.listed().map(End::solution))
                .filter(other -> areLevel(own, other))
                .filter(other -> haveTheSameDiscreteValues(own.x(), other.x()) && !areOne(end, new End(other, null)));
        return Plateaus.nearest(level, other -> view.distance(view.project(own.x()), view.project(other.x())));
    }

    private boolean areLevel(Solution own, Solution other) {
        double first = archive.samples().stream()
                .mapToDouble(Solution::cost)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(own.cost());
        return Plateaus.areLevel(own.cost(), other.cost(), first);
    }

    /** Tells whether an end is as good as the best point, lies elsewhere, and is not yet known to be an optimum. */
    public boolean isADoubtfulEqual(End found) {
        End end = canonical(found);
        Solution best = requireNonNull(archive.best());
        return areLevel(best, end.solution()) && !areOne(end, canonical(new End(best, null))) && !ends.isCertain(end);
    }

    /** Tells whether a test is under way or due. */
    public boolean isTesting() {
        return tests > 0 || !untested.isEmpty();
    }

    /** Returns the test of an end that is level with others, if there is one. */
    public @Nullable Strategy nextTest() {
        End end = untested.poll();
        if (end == null) {
            return null;
        }
        tests++;
        return new PlateauTest(ends.bestOf(end));
    }

    /** Returns the optima other than a point's own, best first. */
    public List<Solution> besides(double[] x) {
        End own = new End(Solution.refused(space.canonical(x)), null);
        return ends.besides(own).map(End::solution).toList();
    }
}
