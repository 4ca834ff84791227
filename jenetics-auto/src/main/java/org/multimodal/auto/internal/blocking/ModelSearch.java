package org.multimodal.auto.internal.blocking;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Funnels;
import org.multimodal.auto.internal.plan.Facts;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.plan.Row;
import org.multimodal.auto.internal.plan.Stage;
import org.multimodal.auto.internal.search.AutoSearch;
import org.multimodal.auto.internal.search.Optimizer;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.common.Event;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Optima;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Search;
import org.multimodal.common.internal.util.Numbers;

/**
 * Restarts a user's model: from the start points, in boxes anywhere, at the best point, and around the leaders of
 * funnels. Searches along the axes run beside it.
 */
public final class ModelSearch<C extends Comparable<? super C>> implements Search<DoubleGene, C> {
    /** The shares of the restarts anywhere, of those near good points, and of the axes. */
    private static final double[] SHARES = {0.6, 0.3, 0.1};

    /** The least side of a start box, and that of the one at the best point, as parts of the ranges. */
    private static final double SMALLEST_BOX = 0.04;

    private static final double AT_THE_BEST = 0.02;
    private static final double GAIN_FACTOR = 30;

    private final Landscape<C> landscape;
    private final Models models;
    private final Model model;
    private final Optima<C> optima;
    private final Funnels funnels;
    private final Schedule schedule;
    private List<Point> members;
    private boolean begun;

    /** The best cost of the run when a population last held it. */
    private double attended = Double.NaN;

    /** One population after another. */
    private final class Restarts implements SubSearch {
        private final Supplier<Trusted> start;
        private @Nullable Trusted current;

        Restarts(Supplier<Trusted> start) {
            this.start = start;
        }

        @Override
        public List<Point> step() {
            Trusted own = current == null ? start.get() : current;
            Group group = own.group();
            if (current != null) {
                group.evolve();
            }
            attended = group.leads() ? landscape.bestCost() : attended;
            current = group.isStalled() || own.cannotReach(landscape.bestCost()) || optima.hasReachedAKnownOne(group)
                    ? null
                    : own;
            if (current == null) {
                optima.add(group);
                Stream.ofNullable(group.best())
                        .map(StrategyPopulation::solution)
                        .forEach(funnels::add);
                group.announceRestart(Event.Restarted.Cause.CONVERGED);
            }
            return group.members();
        }
    }

    public ModelSearch(Landscape<C> landscape, Model model, Space<DoubleGene> space) {
        this.landscape = landscape;
        this.models = new Models(model);
        this.model = model;
        this.optima = new Optima<>(landscape);
        this.funnels = new Funnels(landscape.domain(), landscape.run().random());
        this.members = landscape.startPoints();
        List<Point> starts = members;
        this.schedule = new Schedule(
                landscape.run()::evaluations,
                List.of(
                        new Restarts(() -> anywhere(starts)),
                        new Restarts(this::nearAGoodPoint),
                        inner(landscape, space, ModelSearch::alongTheAxes)),
                () -> new double[] {SHARES[0], funnels.isEmpty() ? 0 : SHARES[1], funnels.isEmpty() ? 0 : SHARES[2]});
        if (starts.isEmpty()) {
            step();
        }
    }

    /** Returns some parts of Auto's search as one of several. It starts on its first turn. */
    public static <C extends Comparable<? super C>> SubSearch inner(
            Landscape<C> landscape, Space<DoubleGene> space, Function<Facts, Plan> planner) {
        List<Search<DoubleGene, C>> started = new ArrayList<>();
        return () -> {
            if (started.isEmpty()) {
                started.add(
                        new AutoSearch<>(landscape.run(), new Optimizer.Setup<>(space, Invariants.none(), planner), 1));
            }
            started.get(0).step();
            return started.get(0).population().stream().map(landscape::point).toList();
        };
    }

    /** Returns the plan that only moves single variables of the best point. */
    public static Plan alongTheAxes(Facts facts) {
        return new Plan(
                List.of(new Stage(Part.AXIS_SCAN, Facts.ENDLESS, List.of())),
                List.of(new Row(Part.AXIS_SCAN, 1), new Row(Part.ANNEALING, 1)),
                List.of());
    }

    private Trusted anywhere(List<Point> starts) {
        RandomGenerator random = landscape.run().random();
        Placement placement = Placement.in(landscape.domain());
        placement = begun
                ? placement.startingIn(
                        Boxes.anywhere(landscape.domain(), Numbers.logUniform(random, SMALLEST_BOX, 1), random))
                : placement.startingFrom(starts);
        begun = true;
        return new Trusted(Group.start(landscape, model, placement), GAIN_FACTOR);
    }

    private Trusted nearAGoodPoint() {
        Point best = landscape.best();
        return best == null || Numbers.agree(attended, best.cost())
                ? Trusted.start(funnels.plan(), landscape, models)
                : new Trusted(
                        Group.start(landscape, model, Placement.near(best, AT_THE_BEST, landscape.domain())),
                        GAIN_FACTOR);
    }

    @Override
    public void step() {
        members = schedule.step();
    }

    @Override
    public List<Phenotype<DoubleGene, C>> population() {
        return landscape.phenotypes(members);
    }

    @Override
    public Findings<DoubleGene, C> findings() {
        return optima;
    }
}
