package org.multimodal.common.internal.zoom;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.PopulationArena;
import org.multimodal.common.internal.population.SelfTerminating;

/** The user's engine in a zoom window, as {@link Model#ofZoomedEngine()} describes it. */
public final class ZoomPopulation implements SelfTerminating {

    private final PopulationArena<?> arena;
    private final Breeder<?> breeder;
    private final Zoom zoom;
    private List<Point> members;

    public ZoomPopulation(PopulationArena<?> arena) {
        this(arena, Breeder.of(arena));
    }

    /** Returns the model of another engine than the run's. It must have the run's type of fitness. */
    @SuppressWarnings("unchecked") // Arenas are not generic, to keep models simple.
    public static <C extends Comparable<? super C>> Model model(Engine<DoubleGene, C> engine) {
        return arena ->
                new ZoomPopulation((PopulationArena<C>) arena, new Breeder<>((PopulationArena<C>) arena, engine));
    }

    private ZoomPopulation(PopulationArena<?> arena, Breeder<?> breeder) {
        this.arena = arena;
        this.breeder = breeder;

        this.members = arena.populate(breeder.populationSize());
        this.zoom = new Zoom(Space.of(arena), arena.ranges(), best());
    }

    @Override
    public void evolve() {
        members = breeder.before(members);
        Point best = best();

        Offspring offspring = breeder.breed(members, zoom.frame());
        List<Point> next = distinct(best, offspring.kept());
        List<Point> evaluated =
                arena.evaluateInPlace(zoom.ask(best, offspring.born(), next.size(), breeder.populationSize()));
        zoom.tell(evaluated, best, best(), arena.candidates());
        next.addAll(evaluated);
        members = breeder.after(
                next.size() > breeder.populationSize() ? Points.best(next, breeder.populationSize()) : next);
    }

    private Point best() {
        Point best = arena.best();
        return best != null
                ? best
                : members.isEmpty() ? ArenaPoint.refused(Boxes.centre(arena.startBox())) : members.get(0);
    }

    private static List<Point> distinct(Point best, List<Point> points) {
        Set<Point> distinct = new LinkedHashSet<>();
        distinct.add(best);
        distinct.addAll(points);
        return new ArrayList<>(distinct);
    }

    @Override
    public List<Point> members() {
        return members;
    }

    @Override
    public boolean resume() {
        members = Points.best(arena.startPoints(), breeder.populationSize());
        zoom.follow(best());
        return true;
    }

    @Override
    public boolean isConverged() {
        return zoom.isConverged();
    }
}
