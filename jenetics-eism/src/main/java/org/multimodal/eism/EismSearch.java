package org.multimodal.eism;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import org.multimodal.common.Box;
import org.multimodal.common.Event.Restarted.Cause;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Optima;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;
import org.multimodal.eism.internal.Moments;
import org.multimodal.eism.internal.SearchHistory;
import org.multimodal.eism.internal.TrapSet;

/** Algorithm 2 of the paper. The groups take turns, one generation each. */
final class EismSearch<C extends Comparable<? super C>> implements Search<DoubleGene, C> {

    private final Landscape<C> landscape;
    private final Run<DoubleGene, C> run;
    private final Options options;
    private final TrapSet traps;
    private final Optima<C> optima;
    private final List<TrackedGroup> groups = new ArrayList<>();
    private int turn;

    EismSearch(Landscape<C> landscape, Options options) {
        this.landscape = landscape;
        this.run = landscape.run();
        this.options = options;
        this.traps = new TrapSet(options.cautiousTraps() ? TrapSet.CAUTIOUS_CAPACITY : TrapSet.AMPLE_CAPACITY);
        this.optima = new Optima<>(landscape);
        groups.add(launch(landscape.startPoints(), options.firstStartSize()));
    }

    @Override
    public void step() {
        turn = (turn + 1) % options.groups();
        if (turn == groups.size()) {
            groups.add(launch());
            return;
        }
        TrackedGroup tracked = groups.get(turn);
        tracked.evolve();
        if (tracked.hasConverged(optima)) {
            conclude(tracked);
            restart(Cause.CONVERGED);
        } else if (isCaptured(tracked)) {
            restart(Cause.CAPTURED);
        } else if (isCrowded(tracked)) {
            restart(Cause.CROWDED);
        }
    }

    /** Saves a group's optimum, and turns its history into traps. */
    private void conclude(TrackedGroup tracked) {
        Optimum optimum = tracked.group().optimum();
        if (optimum == null) {
            return;
        }
        if (options.cautiousTraps()) {
            traps.review(tracked.history(), optimum);
        }
        boolean armed = !options.cautiousTraps() || optima.knows(optimum);
        traps.lay(tracked.history(), optimum, armed, run);
        optima.add(optimum, options.convergence() != null || tracked.group().isStalled());
    }

    /** Adds to the group's history, and checks it against the traps. */
    private boolean isCaptured(TrackedGroup tracked) {
        List<double[]> positions = tracked.positions();
        if (options.captureProbability() == 0 || positions.isEmpty()) {
            return false;
        }
        Moments moments = Moments.of(positions, landscape.domain());
        tracked.history().follow(moments);
        // A group that has beaten all before it is not repeating their search, whatever traps it crosses.
        boolean spared = options.cautiousTraps() && tracked.group().leads();
        return !spared && traps.captures(moments, tracked.history(), options.captureProbability(), run.random());
    }

    /** Of two groups that are too close, the worse one goes. */
    private boolean isCrowded(TrackedGroup tracked) {
        return options.groupDistance() > 0
                && groups.stream()
                        .filter(other -> !other.equals(tracked))
                        .filter(other -> Double.compare(
                                        other.group().bestCost(),
                                        tracked.group().bestCost())
                                <= 0)
                        .anyMatch(other -> distance(tracked.positions(), other.positions()) <= options.groupDistance());
    }

    private double distance(List<double[]> a, List<double[]> b) {
        return a.isEmpty() || b.isEmpty()
                ? Double.POSITIVE_INFINITY
                : landscape.topology().distance(Points.mean(a), Points.mean(b));
    }

    private void restart(Cause cause) {
        groups.get(turn).group().announceRestart(cause);
        groups.set(turn, launch());
    }

    private TrackedGroup launch() {
        return launch(List.of(), options.nextStartSize(run.random()));
    }

    private TrackedGroup launch(List<Point> members, double size) {
        Box domain = landscape.domain();
        double[] centre = !members.isEmpty()
                ? members.get(0).coordinates()
                : options.torus()
                        ? domain.sample(run.random())
                        : Boxes.centre(Boxes.anywhere(domain, size, run.random()));
        Box bounds = landscape.topology().reach(centre);
        Placement placement = Placement.in(bounds)
                .startingIn(Boxes.around(centre, i -> size * domain.width(i), bounds))
                .startingFrom(members);
        SearchHistory history = new SearchHistory(options.trapRadius(), landscape.topology());
        return new TrackedGroup(Group.start(landscape, options.model(), placement), history, options.convergence());
    }

    @Override
    public List<Phenotype<DoubleGene, C>> population() {
        return landscape.phenotypes(groups.get(turn).group().members());
    }

    @Override
    public Findings<DoubleGene, C> findings() {
        groups.stream()
                .map(TrackedGroup::group)
                .filter(group -> !group.isFinished())
                .forEach(optima::add);
        return optima;
    }
}
