package org.multimodal.forking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Placement;

/** The population that explores outside the blocked cubes, and the watch on its leader. */
final class Parent {
    /** An engine that keeps mutating may never gather, so a stall this many times as long forks too. */
    private static final int LONG_STALL = 5;

    private final Landscape<?> landscape;
    private final Model model;
    private final Placement placement;
    private Group group;
    private double leaderCost = Double.NaN;
    private int stalledGenerations;

    Parent(Landscape<?> landscape, Model model, Predicate<double[]> blocked) {
        this.landscape = landscape;
        this.model = model;
        this.placement = Placement.in(landscape.domain()).blocking(blocked);
        this.group = Group.start(landscape, model, placement.startingFrom(landscape.startPoints()));
    }

    Group group() {
        return group;
    }

    void evolve() {
        group.evolve();
        Point leader = leader();
        double cost = leader == null ? Double.NaN : leader.cost();
        stalledGenerations = Double.compare(cost, leaderCost) < 0 ? 0 : stalledGenerations + 1;
        leaderCost = stalledGenerations == 0 ? cost : leaderCost;
    }

    /** Returns the best point outside the blocked cubes, or null if there is none with a number for its cost. */
    @Nullable
    Point leader() {
        Point best = group.best();
        return best == null || Double.isNaN(best.cost()) ? null : best;
    }

    /** The paper's rule: the leader has stalled, and enough members have gathered in the cube around it. */
    boolean meets(Options.Trigger trigger, CubeShape shape) {
        if (group.isConverged() || stalledGenerations >= (long) LONG_STALL * trigger.generations()) {
            return true;
        }
        Point leader = leader();
        if (stalledGenerations < trigger.generations() || leader == null) {
            return stalledGenerations >= trigger.generations();
        }
        Box cube = shape.around(leader, landscape.domain());
        long inside = group.members().stream()
                .filter(member -> cube.contains(ArenaPoint.view(member)))
                .count();
        return inside > trigger.concentration() * group.members().size();
    }

    /** Starts a new search, from random points and, if asked, the members that blocking leaves. */
    void restart(boolean keepMembers) {
        List<Point> kept = keepMembers ? unblocked(landscape.best()) : List.of();
        group = Group.start(landscape, model, placement.startingFrom(kept));
        leaderCost = Double.NaN;
        stalledGenerations = 0;
    }

    /** Removes the members that a cube has moved over, and takes in a child's point if one is given. */
    void update(@Nullable Point immigrant) {
        Point best = landscape.best();
        Point kept = immigrant != null
                ? immigrant
                : group.members().stream()
                        .filter(member -> best != null && !best.isBetterThan(member))
                        .findFirst()
                        .orElse(null);
        group.moveTo(placement.startingFrom(unblocked(kept)));
        if (Double.compare(group.bestCost(), leaderCost) > 0) {
            leaderCost = group.bestCost();
            stalledGenerations = 0;
        }
    }

    /** Returns the members outside the cubes, and one point that may stay wherever it is. */
    private List<Point> unblocked(@Nullable Point exception) {
        List<Point> kept = new ArrayList<>(group.members());
        kept.removeIf(
                member -> !ArenaPoint.isEvaluated(member) || placement.blocked().test(ArenaPoint.view(member)));
        if (exception != null
                && kept.stream()
                        .noneMatch(member -> Arrays.equals(ArenaPoint.view(member), ArenaPoint.view(exception)))) {
            kept.add(exception);
        }
        return kept;
    }
}
