package org.multimodal.eism;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import org.multimodal.common.Box;
import org.multimodal.common.Event.Restarted.Cause;
import org.multimodal.common.Point;
import org.multimodal.common.internal.Boxes;
import org.multimodal.common.internal.Group;
import org.multimodal.common.internal.Landscape;
import org.multimodal.common.internal.Optima;
import org.multimodal.common.internal.Optimum;
import org.multimodal.common.internal.Points;
import org.multimodal.common.internal.Run;
import org.multimodal.common.internal.Search;
import org.multimodal.common.internal.Site;
import org.multimodal.eism.internal.Cloud;
import org.multimodal.eism.internal.Trail;
import org.multimodal.eism.internal.TrapField;

/** Algorithm 2 of the paper. The groups take turns, one generation each. */
final class EismSearch<C extends Comparable<? super C>> implements Search<DoubleGene, C> {
    /** A valley that draws many groups keeps renewing its traps, so the newest are enough. */
    private static final int CAUTIOUS_CAPACITY = 64;

    private final Landscape<C> landscape;
    private final Run<DoubleGene, C> run;
    private final Options options;
    private final TrapField traps;
    private final Optima<C> optima;
    private final List<Expedition> expeditions = new ArrayList<>();
    private int turn;

    EismSearch(Landscape<C> landscape, Options options) {
        this.landscape = landscape;
        this.run = landscape.run();
        this.options = options;
        this.traps = new TrapField(options.cautiousTraps() ? CAUTIOUS_CAPACITY : TrapField.AMPLE_CAPACITY);
        this.optima = new Optima<>(landscape);
        expeditions.add(launch(landscape.startPoints(), options.firstStartSize()));
    }

    @Override
    public void step() {
        turn = (turn + 1) % options.groups();
        if (turn == expeditions.size()) {
            expeditions.add(launch());
            return;
        }
        Expedition expedition = expeditions.get(turn);
        expedition.evolve();
        if (expedition.hasConverged(optima)) {
            conclude(expedition);
            restart(Cause.CONVERGED);
        } else if (isCaptured(expedition)) {
            restart(Cause.CAPTURED);
        } else if (isCrowded(expedition)) {
            restart(Cause.CROWDED);
        }
    }

    /** Saves a group's optimum, and turns its history into traps. */
    private void conclude(Expedition expedition) {
        Optimum optimum = expedition.group().optimum();
        if (optimum == null) {
            return;
        }
        if (options.cautiousTraps()) {
            traps.review(expedition.trail(), optimum);
        }
        boolean armed = !options.cautiousTraps() || optima.knows(optimum);
        traps.lay(expedition.trail(), optimum, armed, run);
        optima.add(optimum, options.convergence() != null || expedition.group().isStalled());
    }

    /** Adds to the group's history, and checks it against the traps. */
    private boolean isCaptured(Expedition expedition) {
        List<double[]> positions = expedition.positions();
        if (options.captureProbability() == 0 || positions.isEmpty()) {
            return false;
        }
        Cloud cloud = Cloud.of(positions, landscape.domain());
        expedition.trail().follow(cloud);
        // A group that has beaten all before it is not repeating their search, whatever traps it crosses.
        boolean spared = options.cautiousTraps() && expedition.group().leads();
        return !spared && traps.captures(cloud, expedition.trail(), options.captureProbability(), run.random());
    }

    /** Of two groups that are too close, the worse one goes. */
    private boolean isCrowded(Expedition expedition) {
        return options.groupDistance() > 0
                && expeditions.stream()
                        .filter(other -> !other.equals(expedition))
                        .filter(other -> Double.compare(
                                        other.group().bestCost(),
                                        expedition.group().bestCost())
                                <= 0)
                        .anyMatch(other ->
                                distance(expedition.positions(), other.positions()) <= options.groupDistance());
    }

    private double distance(List<double[]> a, List<double[]> b) {
        return a.isEmpty() || b.isEmpty()
                ? Double.POSITIVE_INFINITY
                : landscape.topology().distance(Points.mean(a), Points.mean(b));
    }

    private void restart(Cause cause) {
        expeditions.get(turn).group().announceRestart(cause);
        expeditions.set(turn, launch());
    }

    private Expedition launch() {
        return launch(List.of(), options.nextStartSize(run.random()));
    }

    private Expedition launch(List<Point> members, double size) {
        Box domain = landscape.domain();
        double[] centre = !members.isEmpty()
                ? members.get(0).coordinates()
                : options.torus()
                        ? domain.sample(run.random())
                        : Boxes.centre(Boxes.anywhere(domain, size, run.random()));
        Box bounds = landscape.topology().reach(centre);
        Site site = Site.in(bounds)
                .startingIn(Boxes.around(centre, i -> size * domain.width(i), bounds))
                .startingFrom(members);
        Trail trail = new Trail(options.trapRadius(), landscape.topology());
        return new Expedition(Group.start(landscape, options.model(), site), trail, options.convergence());
    }

    @Override
    public List<Phenotype<DoubleGene, C>> population() {
        return landscape.phenotypes(expeditions.get(turn).group().members());
    }

    @Override
    public List<Phenotype<DoubleGene, C>> optima(Phenotype<DoubleGene, C> best) {
        expeditions.stream()
                .map(Expedition::group)
                .filter(group -> !group.isFinished())
                .forEach(optima::add);
        return optima.ledBy(best);
    }
}
