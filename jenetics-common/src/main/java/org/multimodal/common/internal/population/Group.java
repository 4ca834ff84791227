package org.multimodal.common.internal.population;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.Population;
import org.multimodal.common.internal.geometry.Points;

/** A population in its arena, with a record of its progress. */
public final class Group {
    private final PopulationArena<?> arena;
    private final Model model;
    private Population population;
    private final Progress progress;

    private Group(PopulationArena<?> arena, Model model) {
        this.arena = arena;
        this.model = model;
        this.population = requireNonNull(model.start(arena), "The model started no population.");
        this.progress = new Progress(arena.bounds().dimension());
        record();
    }

    /** Starts a population, which evaluates its first members. */
    public static Group start(Landscape<?> landscape, Model model, Placement placement) {
        return new Group(new PopulationArena<>(landscape, placement), model);
    }

    public void evolve() {
        population.evolve();
        record();
    }

    /** Carries on at a changed placement, with its start points as the members. */
    public void moveTo(Placement placement) {
        arena.moveTo(placement);
        if (!population.resume()) {
            population = model.start(arena);
        }
    }

    private void record() {
        progress.record(bestCost(), Points.medianCost(members()), arena.candidates());
    }

    public Progress progress() {
        return progress;
    }

    public List<Point> members() {
        return population.members();
    }

    /** Returns the best point that the group has met, or null if none was valid. */
    public @Nullable Point best() {
        return arena.best();
    }

    public double bestCost() {
        Point best = best();
        return best == null ? Double.NaN : best.cost();
    }

    /** Returns the group's result so far, or null if it has met no number. */
    public @Nullable Optimum optimum() {
        Point best = best();
        return best == null || Double.isNaN(best.cost())
                ? null
                : Optimum.of(best, members(), arena.landscape().topology());
    }

    /** Tells listeners that this group is given up. */
    public void announceRestart(Event.Restarted.Cause cause) {
        arena.landscape().announceRestart(cause, best());
    }

    /** Tells whether no point of the run is better than this group's best. */
    public boolean leads() {
        return bestCost() <= arena.landscape().bestCost();
    }

    /** Tells whether the model itself has nothing more to try. */
    public boolean isConverged() {
        return population.isConverged();
    }

    /** Tells whether the group has stopped improving. */
    public boolean isStalled() {
        return isConverged() || (!(population instanceof SelfTerminating) && progress.isStalled());
    }

    /** Tells whether the group has stopped improving, or has no chance of beating the best of the run. */
    public boolean isFinished() {
        return isStalled() || progress.cannotReach(arena.landscape().bestCost());
    }
}
