package org.multimodal.benchmarks.everyday;

import static org.multimodal.benchmarks.everyday.Instances.doubles;

import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.GaussianMutator;
import io.jenetics.Genotype;
import io.jenetics.MeanAlterer;
import io.jenetics.engine.Engine;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Real numbers between two bounds, in chromosomes of one length. The array holds them one after the other.
 *
 * @param rows how many chromosomes there are
 * @param columns how many genes each has
 * @param min the least value of a gene
 * @param max its upper bound
 */
record Reals(int rows, int columns, double min, double max) implements Encoding<double[]> {
    /** The greatest size of a normal step, as a part of the range. */
    private static final double LONGEST_STEP = 0.3;

    /** The sizes of the steps span so many powers of ten. */
    private static final double STEP_DECADES = 2.5;

    @Override
    public int length() {
        return rows * columns;
    }

    @Override
    public double[] sample(RandomGenerator random) {
        return doubles(length(), i -> random.nextDouble(min, max));
    }

    /** Gives a gene a new value, makes a normal step in one gene, or makes opposite steps in two. */
    @Override
    public double[] neighbour(double[] point, Move move, RandomGenerator random) {
        double[] x = point.clone();
        int i = random.nextInt(x.length);
        if (move == Move.FIRST) {
            x[i] = random.nextDouble(min, max);
            return x;
        }
        double size = (max - min) * LONGEST_STEP * Math.pow(10, -STEP_DECADES * random.nextDouble());
        double step = size * random.nextGaussian();
        x[i] = within(x[i] + step);
        if (move == Move.THIRD) {
            int j = Instances.other(i, x.length, random);
            x[j] = within(x[j] - step);
        }
        return x;
    }

    /** Returns the nearest value that a gene can have. */
    double within(double value) {
        return value >= max ? Math.nextDown(max) : Math.max(min, value);
    }

    @Override
    public Engine.Builder<?, Double> engine(ToDoubleFunction<double[]> fitness) {
        Function<Genotype<DoubleGene>, Double> decoded = genotype -> {
            double[] x = new double[length()];
            for (int row = 0; row < rows; row++) {
                Chromosome<DoubleGene> chromosome = genotype.get(row);
                for (int column = 0; column < columns; column++) {
                    x[row * columns + column] = chromosome.get(column).doubleValue();
                }
            }
            return fitness.applyAsDouble(x);
        };
        return Engine.builder(decoded, Genotype.of(DoubleChromosome.of(min, max, columns), rows))
                .alterers(new MeanAlterer<>(0.6), new GaussianMutator<>(0.03))
                .executor(Runnable::run);
    }
}
