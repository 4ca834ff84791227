package org.multimodal.common.internal;

import java.util.List;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.Population;

/** The user's engine in its arena, as {@link Model#ofEngine()} describes it. */
public final class PlainPopulation implements Population {
    private final Region<?> arena;
    private final Breeder<?> breeder;
    private final Box frame;
    private List<Point> members;

    public PlainPopulation(Region<?> arena) {
        this.arena = arena;
        this.breeder = Breeder.of(arena);
        double[] ranges = arena.ranges();
        this.frame = Boxes.around(Boxes.centre(arena.bounds()), i -> ranges[i], arena.bounds());
        this.members = arena.populate(breeder.populationSize());
    }

    @Override
    public void evolve() {
        Breeder.Brood brood = breeder.breed(breeder.before(members), frame);
        while (brood.kept().size() + brood.born().size() < breeder.populationSize()) {
            brood.born().add(frame.sample(arena.random()));
        }
        brood.kept().addAll(arena.evaluateInPlace(brood.born()));
        members = breeder.after(brood.kept());
    }

    @Override
    public List<Point> members() {
        return members;
    }
}
