package org.multimodal.nurga;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.common.Arena;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.Population;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/**
 * The paper's model: binary tournaments, bounded SBX and polynomial mutation, with the whole population replaced in
 * each generation and no elite. As in the paper, every child is evaluated, changed or not. It ignores the engine's
 * selectors and alterers.
 *
 * <pre>{@code
 * Nurga.builder(engine).model(SbxGa.of(100)).restartWithin(0.001)
 * }</pre>
 */
public final class SbxGa implements Model {
    private final int populationSize;
    private final double crossoverProbability;
    private final Sbx sbx;
    private final double mutationProbability;
    private final Polynomial polynomial;

    private SbxGa(
            int populationSize,
            double crossoverProbability,
            Sbx sbx,
            double mutationProbability,
            Polynomial polynomial) {
        Require.atLeast("populationSize", populationSize, 2);
        Require.probability("crossoverProbability", crossoverProbability);
        Require.probability("mutationProbability", mutationProbability);
        this.populationSize = populationSize;
        this.crossoverProbability = crossoverProbability;
        this.sbx = sbx;
        this.mutationProbability = mutationProbability;
        this.polynomial = polynomial;
    }

    /**
     * {@return the model with the paper's operators} They cross 90% of pairs with index 2, and mutate 5% of the
     * variables with index 50.
     *
     * @param populationSize at least 2
     */
    public static SbxGa of(int populationSize) {
        return of(populationSize, 0.9, 2, 0.05, 50);
    }

    /**
     * {@return the model with the given settings}
     *
     * @param populationSize at least 2
     * @param crossoverProbability for each pair
     * @param crossoverIndex as for {@link SbxCrossover}
     * @param mutationProbability for each variable
     * @param mutationIndex as for {@link PolynomialMutator}
     * @throws IllegalArgumentException if a value is out of range
     */
    public static SbxGa of(
            int populationSize,
            double crossoverProbability,
            double crossoverIndex,
            double mutationProbability,
            double mutationIndex) {
        return new SbxGa(
                populationSize,
                crossoverProbability,
                new Sbx(crossoverIndex),
                mutationProbability,
                new Polynomial(mutationIndex));
    }

    @Override
    public Population start(Arena arena) {
        return new Generations(arena);
    }

    private final class Generations implements Population {
        private final Arena arena;
        private final RandomGenerator random;
        private List<Point> members;

        Generations(Arena arena) {
            this.arena = arena;
            this.random = arena.random();
            this.members = arena.populate(populationSize);
        }

        @Override
        public void evolve() {
            List<double[]> children = winners();
            for (int k = 0; k + 1 < children.size(); k += 2) {
                if (random.nextDouble() < crossoverProbability) {
                    cross(children.get(k), children.get(k + 1), arena.bounds());
                }
            }
            children.forEach(child -> mutate(child, arena.bounds()));
            members = arena.evaluate(children);
        }

        /** Holds tournaments without replacement: in each of two shuffles, every member meets one other. */
        private List<double[]> winners() {
            List<double[]> winners = new ArrayList<>();
            while (winners.size() < populationSize) {
                Numbers.shuffle(members, random);
                for (int k = 0; k + 1 < members.size() && winners.size() < populationSize; k += 2) {
                    winners.add(members.get(members.get(k + 1).isBetterThan(members.get(k)) ? k + 1 : k)
                            .coordinates());
                }
            }
            return winners;
        }

        private void cross(double[] a, double[] b, Box bounds) {
            for (int i = 0; i < a.length; i++) {
                double[] values = sbx.cross(a[i], b[i], bounds.min(i), bounds.max(i), random);
                a[i] = values[0];
                b[i] = values[1];
            }
        }

        private void mutate(double[] x, Box bounds) {
            for (int i = 0; i < x.length; i++) {
                if (random.nextDouble() < mutationProbability) {
                    x[i] = polynomial.mutate(x[i], bounds.min(i), bounds.max(i), random);
                }
            }
        }

        @Override
        public List<Point> members() {
            return members;
        }
    }
}
