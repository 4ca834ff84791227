package org.multimodal.common.internal.zoom;

import java.util.List;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.Population;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.population.PopulationArena;

/** The user's engine in its arena, as {@link Model#ofEngine()} describes it. */
public final class PlainPopulation implements Population {
    private final PopulationArena<?> arena;
    private final Breeder<?> breeder;
    private final Box frame;
    private List<Point> members;

    public PlainPopulation(PopulationArena<?> arena) {
        this.arena = arena;
        this.breeder = Breeder.of(arena);
        double[] ranges = arena.ranges();
        this.frame = Boxes.around(Boxes.centre(arena.bounds()), i -> ranges[i], arena.bounds());
        this.members = arena.populate(breeder.populationSize());
    }

    @Override
    public void evolve() {
        Offspring offspring = breeder.breed(breeder.before(members), frame);
        while (offspring.kept().size() + offspring.born().size() < breeder.populationSize()) {
            offspring.born().add(frame.sample(arena.random()));
        }
        offspring.kept().addAll(arena.evaluateInPlace(offspring.born()));
        members = breeder.after(offspring.kept());
    }

    @Override
    public List<Point> members() {
        return members;
    }
}
