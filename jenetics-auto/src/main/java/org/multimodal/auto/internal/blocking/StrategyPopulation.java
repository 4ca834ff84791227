package org.multimodal.auto.internal.blocking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.multimodal.auto.internal.cma.Cma;
import org.multimodal.auto.internal.de.Shade;
import org.multimodal.auto.internal.local.QuasiNewton;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Arena;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.Population;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.population.SelfTerminating;

/** A strategy in an arena: it is asked and told until it has made one iteration. */
public final class StrategyPopulation implements SelfTerminating {
    private final Arena arena;
    private final Iterative strategy;
    private final BiPredicate<Box, List<Solution>> resume;

    /** The point of each solution that the strategy may still hold. */
    private final Map<Solution, Point> points = new HashMap<>();

    private <S extends Iterative> StrategyPopulation(
            Arena arena,
            List<Point> first,
            Function<List<Solution>, S> start,
            Function<S, BiPredicate<Box, List<Solution>>> resume) {
        this.arena = arena;
        S started = start.apply(solutions(first));
        this.strategy = started;
        this.resume = resume.apply(started);
    }

    public static Population cma(Arena arena, Cma.Setup setup) {
        boolean sampled = arena.startPoints().isEmpty();
        return new StrategyPopulation(
                arena,
                sampled ? arena.populate(setup.offspring()) : arena.startPoints(),
                starts ->
                        new Cma(Subspace.of(arena.bounds()), arena.startBox(), starts, sampled, setup, arena.random()),
                cma -> cma::resume);
    }

    public static Population shade(Arena arena, int size, long planned) {
        return new StrategyPopulation(
                arena,
                arena.populate(size),
                starts -> new Shade(Subspace.of(arena.bounds()), starts, planned, arena.random()),
                shade -> shade::resume);
    }

    /** Returns a descent from the arena's first start point. */
    public static Population descent(Arena arena, double[] scales, int width) {
        return new StrategyPopulation(
                arena,
                arena.startPoints().subList(0, 1),
                starts -> new QuasiNewton(Subspace.of(arena.bounds()), starts.get(0), scales, width),
                descent -> (bounds, starts) -> false);
    }

    public static Solution solution(Point point) {
        return Solution.of(ArenaPoint.view(point), point.cost());
    }

    private List<Solution> solutions(List<Point> evaluated) {
        List<Solution> solutions = new ArrayList<>(evaluated.size());
        for (Point point : evaluated) {
            solutions.add(solution(point));
            points.put(solutions.get(solutions.size() - 1), point);
        }
        return solutions;
    }

    @Override
    public void evolve() {
        do {
            strategy.tell(solutions(arena.evaluate(strategy.ask(1))));
        } while (!strategy.isBetweenIterations());
        points.keySet().retainAll(new HashSet<>(strategy.members()));
    }

    @Override
    public List<Point> members() {
        return strategy.members().stream()
                .map(member -> requireNonNull(points.get(member)))
                .toList();
    }

    @Override
    public boolean isConverged() {
        return strategy.isOver();
    }

    @Override
    public boolean resume() {
        return resume.test(arena.bounds(), solutions(arena.startPoints()));
    }
}
