package org.multimodal.auto.internal.portfolio;

import io.jenetics.DoubleGene;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.auto.internal.restart.Schedule;
import org.multimodal.auto.internal.restart.SubSearch;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Needs;
import org.multimodal.common.internal.run.Place;

/**
 * The search for one best optimum. It opens with what is quickest on an easy problem: a descent, and a scan of the
 * axes. Then all searches take turns, with shares that follow their gains.
 */
public final class Portfolio<C extends Comparable<? super C>> {
    /** How long the first descent and the first population may run alone, in evaluations for each variable. */
    private static final double FIRST_DESCENT_UNTIL = 100;

    private static final double FIRST_POPULATION_UNTIL = 600;

    /** Shares of the evaluations, relative to each other. */
    private static final double DESCENTS = 0.35;

    private static final double POPULATIONS = 0.5;
    private static final double SMALL_BOXES = 0.25;
    private static final double FORKS = 0.2;
    private static final double AXES = 0.08;
    private static final double LEADER = 1.5;

    private static final int WIDEST = 24;

    /** The evaluations for each variable in which a descent and a first population converge on a smooth function. */
    private static final long DEPTH = 200;

    /** More depth than this would leave most workers idle even in long runs, if times are uneven. */
    private static final int MOST_VARIABLES_FOR_DEPTH = 10;

    /** With more variables one search may take the whole budget, so jumps of single variables compete with it. */
    private static final int MANY_VARIABLES = 40;

    private final Landscape<C> landscape;
    private final Set<Part> parts;
    private final Archive<C> archive;
    private final Schedule schedule;
    private final Axes axes;
    private final Descents descents;
    private final Populations populations;
    private final Forks forks;
    private final SubSearch opening;
    private final SubSearch sequel;
    private long spent;

    Portfolio(Landscape<C> landscape, Models models, Set<Part> wanted, List<Point> starts) {
        this.landscape = landscape;
        this.parts = EnumSet.copyOf(wanted);
        if (!models.areBuiltIn()) {
            parts.removeAll(Set.of(Part.DESCENTS, Part.L_SHADE));
        }

        this.archive = new Archive<>(landscape, models, parts.contains(Part.SURROGATE));
        this.schedule = new Schedule(landscape.run()::evaluations);

        this.axes = new Axes(archive);
        this.descents = new Descents(archive, starts.isEmpty() ? null : starts.get(0));
        this.populations = new Populations(archive, starts);
        this.forks = new Forks(archive, schedule::hasALeader);
        this.opening = besideJumps(descents);
        this.sequel = besideJumps(() -> (landscape.run().random().nextBoolean() ? populations : atTheBest()).step());
        add(Part.POPULATIONS, populations, POPULATIONS);
        add(Part.DESCENTS, descents, DESCENTS);
        add(Part.SMALL_BOXES, new SmallBoxes(archive), SMALL_BOXES);
        add(Part.FORKS, forks, FORKS);
        add(Part.AXES, axes, AXES);
        if (parts.contains(Part.L_SHADE)) {
            // It follows a plan, and so gets no more time when it leads.
            ShadeRestarts shade = new ShadeRestarts(archive);
            schedule.add(shade, () -> shade.shareBeside(schedule.sharesBeside(shade)));
        }
    }

    /** Returns how many points a search asks for at once, at the least. */
    public static int width(int workers) {
        return Math.min(workers, WIDEST);
    }

    /** Returns what the portfolio needs of a run, so that its opening can converge on each island. */
    public static Needs needs(int dimension) {
        return new Needs(Portfolio::width, DEPTH * Math.min(dimension, MOST_VARIABLES_FOR_DEPTH), false);
    }

    private void add(Part part, SubSearch search, double share) {
        if (parts.contains(part)) {
            schedule.add(
                    search,
                    () -> !parts.contains(Part.SHARES) ? share : search.isWinning() ? LEADER : share * search.credit());
        }
    }

    private SubSearch besideJumps(SubSearch search) {
        return parts.contains(Part.AXES) && landscape.domain().dimension() > MANY_VARIABLES
                ? new Race(landscape, search, () -> Double.isFinite(landscape.bestCost()) ? axes.jump() : search.step())
                : search;
    }

    List<Point> step() {
        long before = landscape.run().evaluations();
        List<Point> points = next().step();
        spent += landscape.run().evaluations() - before;
        return points;
    }

    private SubSearch next() {
        long effort = spent / landscape.domain().dimension();
        Place place = landscape.run().place();
        if (parts.contains(Part.DESCENTS)
                && descents.ended() == 0
                && effort < FIRST_DESCENT_UNTIL
                && place.index() % 4 == 0) {
            return opening;
        }
        if (parts.contains(Part.AXES) && axes.isUrgent() && place.index() == Math.min(1, place.count() - 1)) {
            return axes;
        }
        if (parts.contains(Part.POPULATIONS) && populations.ended() == 0 && effort < FIRST_POPULATION_UNTIL) {
            return sequel;
        }
        return schedule::step;
    }

    /** Returns the search that has work at the best point, or else the population. */
    private SubSearch atTheBest() {
        if (parts.contains(Part.DESCENTS) && (descents.leads() || (descents.owesADescent() && !axes.areGaining()))) {
            return descents;
        }
        if (parts.contains(Part.FORKS) && forks.isRefining()) {
            return forks;
        }
        return axes.areGaining() ? axes : populations;
    }

    /** Notes that the best point has come from elsewhere, and so deserves a descent. */
    void noteAStrangersBest() {
        archive.noteRoughBest();
    }

    Findings<DoubleGene, C> findings() {
        return archive.listed();
    }
}
