package org.multimodal.bipop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.common.Arena;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.Population;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/**
 * The paper's model: members pair at random, each pair has two children by {@linkplain BlxCrossover blend crossover},
 * and the best of parents and children survive. There is no mutation. It ignores the engine's selectors and alterers.
 *
 * <pre>{@code
 * Bipop.builder(engine).model(BlxGa.of(100)).restartAfter(30, 0.01)
 * }</pre>
 */
public final class BlxGa implements Model {
    /** As a part of each range. */
    private static final double RESOLUTION = 1e-7;

    private final int populationSize;
    private final Blend blend;

    private BlxGa(int populationSize, double alpha) {
        Require.atLeast("populationSize", populationSize, 2);
        this.populationSize = populationSize;
        this.blend = new Blend(alpha);
    }

    /**
     * {@return the model with the paper's alpha of 0.5}
     *
     * @param populationSize at least 2; the paper has 100
     */
    public static BlxGa of(int populationSize) {
        return of(populationSize, 0.5);
    }

    /**
     * {@return the model with the given settings}
     *
     * @param populationSize at least 2
     * @param alpha as for {@link BlxCrossover}
     * @throws IllegalArgumentException if a value is out of range
     */
    public static BlxGa of(int populationSize, double alpha) {
        return new BlxGa(populationSize, alpha);
    }

    @Override
    public Population start(Arena arena) {
        return new Population() {
            private List<Point> members = arena.populate(populationSize);

            @Override
            public void evolve() {
                Numbers.shuffle(members, arena.random());
                List<double[]> children = new ArrayList<>();
                for (int k = 0; k + 1 < members.size(); k += 2) {
                    children.add(child(members.get(k), members.get(k + 1), arena));
                    children.add(child(members.get(k), members.get(k + 1), arena));
                }
                members.addAll(arena.evaluate(children));
                members = Points.best(members, populationSize);
            }

            @Override
            public List<Point> members() {
                return members;
            }

            /** Without mutation, members that have gathered in one place never leave it. */
            @Override
            public boolean isConverged() {
                Point best = Collections.min(members, Point.BEST_FIRST);
                return Numbers.agree(
                                best.cost(),
                                Collections.max(members, Point.BEST_FIRST).cost())
                        || members.stream().allMatch(member -> isAt(member, best, arena.bounds()));
            }
        };
    }

    private static boolean isAt(Point a, Point b, Box bounds) {
        return IntStream.range(0, bounds.dimension())
                .allMatch(i -> Math.abs(a.get(i) - b.get(i)) <= RESOLUTION * bounds.width(i));
    }

    private double[] child(Point a, Point b, Arena arena) {
        Box bounds = arena.bounds();
        double[] child = new double[bounds.dimension()];
        Arrays.setAll(child, i -> blend.child(a.get(i), b.get(i), bounds.min(i), bounds.max(i), arena.random()));
        return child;
    }
}
