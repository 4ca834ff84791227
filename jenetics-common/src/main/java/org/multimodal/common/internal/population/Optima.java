package org.multimodal.common.internal.population;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.multimodal.common.Point;
import org.multimodal.common.internal.run.Findings;

/**
 * The distinct optima of a run. Two results are one optimum if they lie within the uncertainty of either.
 *
 * <p>A search that is given up may have been crawling along a valley. Its result is listed only once another search has
 * ended in the same place.
 */
public final class Optima<C extends Comparable<? super C>> implements Findings<DoubleGene, C> {
    static final int CAPACITY = 256;

    private final Landscape<C> landscape;
    private final List<Entry> entries = new ArrayList<>();

    /** An entry that repeats another's plateau is not listed, but still tells a search that it has been here. */
    private record Entry(Optimum optimum, boolean certain, boolean repeats) {}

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
        Optional<Entry> better = betterTwin(result);
        Optimum kept = better.map(Entry::optimum).orElse(result);
        boolean metBefore = entries.removeIf(
                entry -> better.isPresent() ? entry.equals(better.get()) : result.isSame(entry.optimum()));
        boolean certainNow = certain || metBefore;
        boolean tested = better.map(Entry::certain).orElse(false);
        boolean repeats = tested ? better.get().repeats() : certainNow && plateauTest.test(kept);
        entries.add(new Entry(kept, certainNow, repeats));
        entries.sort(Comparator.comparingDouble(entry -> entry.optimum().point().cost()));
        if (entries.size() > CAPACITY) {
            entries.remove(CAPACITY);
        }
    }

    /** The best of the run leads the list, so a result that is elsewhere on its plateau repeats it. */
    private boolean repeatsAPlateau(Optimum result) {
        Stream<Point> leader = Stream.ofNullable(landscape.best())
                .filter(best -> !result.isSame(new Optimum(best, 0, landscape.topology())));
        Stream<Point> others = entries.stream()
                .filter(Entry::certain)
                .map(entry -> entry.optimum().point());
        return new Plateaus(landscape)
                .twin(result.point(), Stream.concat(leader, others).distinct())
                .isPresent();
    }

    /** Tells whether a result adds nothing: the same optimum is here already, with at least as good a cost. */
    public boolean knows(Optimum result) {
        return betterTwin(result).isPresent();
    }

    /** Returns the best point that is known of a result's optimum. */
    public Point bestOf(Optimum result) {
        return betterTwin(result).map(Entry::optimum).orElse(result).point();
    }

    private Optional<Entry> betterTwin(Optimum result) {
        for (Entry entry : entries) {
            if (result.point().isBetterThan(entry.optimum().point())) {
                break;
            }
            if (result.isSame(entry.optimum())) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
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
        List<Optimum> listed = entries.stream()
                .filter(entry -> entry.certain() && !entry.repeats())
                .map(Entry::optimum)
                .toList();
        Optimum twin = best.equals(landscape.run().gate().best()) ? leader : onItsPlateau(leader, listed);
        Stream<Optimum> others = listed.stream().filter(optimum -> !optimum.isSame(leader) && !optimum.equals(twin));
        return Stream.concat(Stream.of(leader), others)
                .map(optimum -> landscape.phenotype(optimum.point()))
                .toList();
    }

    /**
     * Another island's best has not been tested here. If its cost is that of a plateau, it stands in for the nearest
     * result on one.
     */
    private Optimum onItsPlateau(Optimum leader, List<Optimum> listed) {
        Plateaus plateaus = new Plateaus(landscape);
        boolean level = entries.stream()
                .anyMatch(entry -> entry.repeats()
                        && plateaus.areEqual(leader.point(), entry.optimum().point()));
        return listed.stream()
                .filter(other -> level && plateaus.areEqual(leader.point(), other.point()))
                .min(Comparator.comparingDouble(other -> landscape.topology().distance(other.point(), leader.point())))
                .orElse(leader);
    }

    /**
     * No way between two results can be tested now. So a cost that either island has met on a plateau counts as one.
     */
    @Override
    public void include(Findings<DoubleGene, C> other) {
        List<Entry> theirs = other instanceof Optima<C> optima
                ? optima.entries.stream().map(this::own).toList()
                : List.of();
        Plateaus plateaus = new Plateaus(landscape);
        List<Point> level = Stream.concat(entries.stream(), theirs.stream())
                .filter(Entry::repeats)
                .map(entry -> entry.optimum().point())
                .toList();
        List<Point> listed = entries.stream()
                .filter(entry -> entry.certain() && !entry.repeats())
                .map(entry -> entry.optimum().point())
                .toList();
        Predicate<Optimum> repeats = result -> Stream.of(level, listed)
                .allMatch(points -> points.stream().anyMatch(point -> plateaus.areEqual(result.point(), point)));
        theirs.forEach(
                entry -> add(entry.optimum(), entry.certain(), result -> entry.repeats() || repeats.test(result)));
    }

    /** Another island may search in other coordinates. */
    private Entry own(Entry entry) {
        return new Entry(
                new Optimum(
                        landscape.point(landscape.phenotype(entry.optimum().point())),
                        entry.optimum().radius(),
                        landscape.topology()),
                entry.certain(),
                entry.repeats());
    }
}
