package org.multimodal.common.internal.population;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.population.OptimaList.Entry;
import org.multimodal.common.internal.run.Findings;

/**
 * The distinct optima of a run. Two results are one optimum if they lie within the uncertainty of either.
 *
 * <p>A search that is given up may have been crawling along a valley. Its result is listed only once another search has
 * ended in the same place.
 */
public final class Optima<C extends Comparable<? super C>> implements Findings<DoubleGene, C> {
    private final Landscape<C> landscape;
    private final OptimaList<Optimum> ends =
            new OptimaList<>(Comparator.comparing(Optimum::point, Point.BEST_FIRST), Optimum::isSame);

    public Optima(Landscape<C> landscape) {
        this.landscape = landscape;
    }

    public void add(Group group) {
        Optimum optimum = group.optimum();
        if (optimum != null) {
            add(optimum, group.isStalled());
        }
    }

    /** Adds a result, which is certain if its search went on until it got no further. */
    public void add(Optimum result, boolean certain) {
        add(result, certain, this::repeatsAPlateau);
    }

    private void add(Optimum result, boolean certain, Predicate<Optimum> plateauTest) {
        // The worst possible cost is how many fitness functions mark a forbidden area.
        if (result.point().cost() == Double.POSITIVE_INFINITY) {
            return;
        }
        // A result that improves on an optimum takes its place, and is tested anew.
        boolean metBefore = ends.knows(result) || ends.remove(result);
        ends.add(result, certain || metBefore, plateauTest);
    }

    /** The best of the run leads the list, so a result that is elsewhere on its plateau repeats it. */
    private boolean repeatsAPlateau(Optimum result) {
        Point own = result.point();
        Stream<Point> leader = Stream.ofNullable(landscape.best())
                .filter(best -> !result.isSame(new Optimum(best, 0, landscape.topology())));
        Stream<Point> others =
                ends.entries().filter(Entry::certain).map(entry -> entry.end().point());
        Stream<Point> level = Stream.concat(leader, others).filter(other -> areLevel(own, other));
        return Plateaus.nearest(level, other -> landscape.topology().distance(other, own)).stream()
                .anyMatch(other -> haveNoHillBetween(own, other));
    }

    private boolean areLevel(Point result, Point other) {
        return Plateaus.areLevel(result.cost(), other.cost(), landscape.firstCost());
    }

    /** The test uses evaluations. When none are left, exactly the same cost is taken as proof. */
    private boolean haveNoHillBetween(Point a, Point b) {
        return landscape.run().gate().affords(HillValleyTest.MAX_TEST_POINTS)
                ? Plateaus.way(ArenaPoint.view(a), a.cost(), ArenaPoint.view(b), b.cost())
                        .run(landscape)
                : a.cost() == b.cost();
    }

    /** Tells whether a result adds nothing: the same optimum is here already, with at least as good a cost. */
    public boolean knows(Optimum result) {
        return ends.knows(result);
    }

    /** Returns the best point that is known of a result's optimum. */
    public Point bestOf(Optimum result) {
        return ends.bestOf(result).point();
    }

    /** Tells whether a group has closed in on an optimum that is here already, so that refining it would be a waste. */
    public boolean hasReachedAKnownOne(Group group) {
        Optimum result = group.leads() ? null : group.optimum();
        return result != null && result.isSharp() && knows(result);
    }

    /** Returns the optima, best first, led by the best of the run, which may come from an unfinished search. */
    @Override
    public List<Phenotype<DoubleGene, C>> ledBy(Phenotype<DoubleGene, C> best) {
        Optimum leader = new Optimum(landscape.point(best), 0, landscape.topology());
        Optimum twin = best.equals(landscape.run().gate().best()) ? leader : onItsPlateau(leader);
        Stream<Optimum> others = ends.besides(leader).filter(optimum -> !optimum.equals(twin));
        return Stream.concat(Stream.of(leader), others)
                .map(optimum -> landscape.phenotype(optimum.point()))
                .toList();
    }

    /**
     * Another island's best has not been tested here. If its cost is that of a plateau, it stands in for the nearest
     * result on one.
     */
    private Optimum onItsPlateau(Optimum leader) {
        boolean level = ends.entries()
                .anyMatch(entry ->
                        entry.repeats() && areLevel(leader.point(), entry.end().point()));
        return ends.listed()
                .filter(other -> level && areLevel(leader.point(), other.point()))
                .min(Comparator.comparingDouble(other -> landscape.topology().distance(other.point(), leader.point())))
                .orElse(leader);
    }

    /**
     * No way between two results can be tested now. So a cost that either island has met on a plateau counts as one.
     */
    @Override
    public void include(Findings<DoubleGene, C> other) {
        List<Entry<Optimum>> theirs = other instanceof Optima<C> optima
                ? optima.ends.entries().map(this::own).toList()
                : List.of();
        List<Point> level = Stream.concat(ends.entries(), theirs.stream())
                .filter(Entry::repeats)
                .map(entry -> entry.end().point())
                .toList();
        List<Point> listed = ends.listed().map(Optimum::point).toList();
        Predicate<Optimum> repeats = result -> Stream.of(level, listed)
                .allMatch(points -> points.stream().anyMatch(point -> areLevel(result.point(), point)));
        theirs.forEach(entry -> add(entry.end(), entry.certain(), result -> entry.repeats() || repeats.test(result)));
    }

    /** Another island may search in other coordinates. */
    private Entry<Optimum> own(Entry<Optimum> entry) {
        Point point = landscape.point(landscape.phenotype(entry.end().point()));
        return new Entry<>(
                new Optimum(point, entry.end().radius(), landscape.topology()), entry.certain(), entry.repeats());
    }
}
