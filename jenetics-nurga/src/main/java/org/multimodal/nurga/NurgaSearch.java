package org.multimodal.nurga;

import static java.util.Objects.requireNonNull;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Optima;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/** The paper's loop: every child is mapped towards the best point, and a finished population restarts. */
final class NurgaSearch<C extends Comparable<? super C>> implements Search<DoubleGene, C> {
    /** The paper's rule looks at every fifth generation, and restarts at the third hit. */
    private static final int CHECK_INTERVAL = 5;

    private static final int HITS = 3;

    private final Landscape<C> landscape;
    private final Run<DoubleGene, C> run;
    private final Options options;
    private final Optima<C> optima;
    private final Placement placement;
    private Group group;
    private @Nullable Point target;
    private double pull;
    private long generations;
    private long generationsAtReset;
    private long evaluationsAtReset;
    private int hits;
    /** Whether this population is unmapped. Were all pulled to the best, none could settle elsewhere. */
    private boolean free;

    NurgaSearch(Landscape<C> landscape, Options options) {
        this.landscape = landscape;
        this.run = landscape.run();
        this.options = options;
        this.optima = new Optima<>(landscape);
        this.placement = Placement.in(landscape.domain()).steering(this::map);
        this.group = Group.start(landscape, options.model(), placement.startingFrom(landscape.startPoints()));
    }

    private double[] map(double[] child) {
        boolean mappable = target != null
                && !Double.isNaN(target.cost())
                && landscape.domain().contains(child);
        return mappable
                ? options.mapping().map(child, ArenaPoint.view(requireNonNull(target)), landscape.domain(), pull)
                : child;
    }

    @Override
    public void step() {
        generations++;
        double partOfBudget = (double) (run.evaluations() - evaluationsAtReset)
                / (run.evaluations() + run.gate().remaining());
        pull = options.pull(generations - generationsAtReset, partOfBudget);
        target = free ? null : landscape.best();
        double previousBest =
                group.members().stream().min(Point.BEST_FIRST).map(Point::cost).orElse(Double.NaN);
        group.evolve();
        if (needsRestart(previousBest)) {
            restart();
        }
    }

    private boolean needsRestart(double previousBest) {
        if (options.restartTolerance() == null) {
            return group.isFinished() || optima.hasReachedAKnownOne(group);
        }
        if (generations % CHECK_INTERVAL == 0) {
            hits += Math.abs(previousBest - landscape.bestCost()) < options.restartTolerance() ? 1 : 0;
        }
        return hits == HITS;
    }

    private void restart() {
        // The paper's rule restarts populations that are still on their way, whose best is no optimum.
        if (options.restartTolerance() == null) {
            optima.add(group);
            free = !free;
        }
        group.announceRestart(Event.Restarted.Cause.CONVERGED);
        hits = 0;
        if (options.resetPull()) {
            generationsAtReset = generations;
            evaluationsAtReset = run.evaluations();
        }
        // Random members are no children, and are not mapped.
        target = null;
        group = Group.start(landscape, options.model(), placement);
    }

    @Override
    public List<Phenotype<DoubleGene, C>> population() {
        return landscape.phenotypes(group.members());
    }

    @Override
    public Findings<DoubleGene, C> findings() {
        return optima;
    }
}
