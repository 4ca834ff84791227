package org.multimodal.benchmarks.constrained;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.multimodal.auto.Auto;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Constrained;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.Technique;

/**
 * A problem with constraints, to minimise.
 *
 * @param best the least feasible value that is known
 * @param bounds the least and the greatest value of each variable in turn
 */
public record Design(String name, double best, List<Double> bounds, Function<double[], Constrained> fitness) {
    /** Each range is three numbers: how many variables have it, and its two ends. */
    static Design of(String name, double best, Function<double[], Constrained> fitness, double... ranges) {
        List<Double> bounds = new ArrayList<>();
        for (int r = 0; r < ranges.length; r += 3) {
            for (int k = 0; k < ranges[r]; k++) {
                bounds.add(ranges[r + 1]);
                bounds.add(ranges[r + 2]);
            }
        }
        return new Design(name, best, bounds, fitness);
    }

    public int dimension() {
        return bounds.size() / 2;
    }

    /** Returns the engine. The fitness gets the variables from index 1, as the formulas count them. */
    public Engine<DoubleGene, Constrained> engine() {
        Genotype<DoubleGene> genotype = Genotype.of(IntStream.range(0, dimension())
                .mapToObj(i -> DoubleChromosome.of(bounds.get(2 * i), bounds.get(2 * i + 1)))
                .toList());
        return Engine.builder((Genotype<DoubleGene> candidate) -> at(Problem.coordinates(candidate)), genotype)
                .minimizing()
                .executor(Runnable::run)
                .build();
    }

    public Constrained at(double[] point) {
        double[] x = new double[point.length + 1];
        System.arraycopy(point, 0, x, 1, point.length);
        return fitness.apply(x);
    }

    /**
     * Returns the problem with a factor on the objective, and on each term one between 1e-6 and 1e6 that a seed
     * decides.
     */
    public Design rescaled(double factor, long seed) {
        return new Design(name, factor * best, bounds, x -> {
            Constrained plain = fitness.apply(x);
            Constrained scaled = Constrained.minimize(factor * plain.objective());
            SplittableRandom random = new SplittableRandom(seed);
            for (Constrained.Term term : plain.terms()) {
                double unit = Math.pow(10, random.nextDouble(-6, 6));
                scaled = scaled.between(unit * term.value(), unit * term.min(), unit * term.max());
            }
            return scaled;
        });
    }

    /** Returns how many evaluations {@code Auto} needs to come within a tolerance of the best, or infinity. */
    public double solve(long budget, double tolerance, long seed) {
        return solve(Auto.builder(engine()), budget, tolerance, seed);
    }

    /** Returns the same for any search on {@link #engine()}. */
    public double solve(
            Technique.Builder<DoubleGene, Constrained, ?> search, long budget, double tolerance, long seed) {
        Outcome<DoubleGene, Constrained> outcome = search.evaluations(budget)
                .target(Constrained.minimize(best + tolerance))
                .seed(seed)
                .build()
                .run();
        return outcome.stopReason() == StopReason.TARGET ? (double) outcome.evaluations() : Double.POSITIVE_INFINITY;
    }
}
