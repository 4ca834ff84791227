package org.multimodal.benchmarks.problems;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A seeded instance of Fletcher and Powell's function: a system of trigonometric equations, periodic in 2 pi. */
public final class FletcherPowell implements ToDoubleFunction<double[]> {
    private final RealMatrix sineWeights;
    private final RealMatrix cosineWeights;
    private final double[] solution;
    private final double[] targets;

    FletcherPowell(int dimension) {
        Random random = new Random(dimension);
        this.sineWeights = weights(dimension, random);
        this.cosineWeights = weights(dimension, random);
        this.solution =
                random.doubles(dimension).map(u -> Math.PI * (2 * u - 1)).toArray();
        this.targets = sums(solution);
    }

    public static Problem problem(int dimension) {
        return Problem.of("Fletcher-Powell", dimension, -Math.PI, Math.PI, new FletcherPowell(dimension), 0);
    }

    /** Returns the point that the instance was built around. Others may solve the equations too. */
    double[] solution() {
        return solution.clone();
    }

    private static RealMatrix weights(int dimension, Random random) {
        double[][] entries = new double[dimension][dimension];
        Arrays.stream(entries).forEach(row -> Arrays.setAll(row, j -> random.nextInt(201) - 100));
        return MatrixUtils.createRealMatrix(entries);
    }

    private double[] sums(double[] x) {
        double[] sines = new double[x.length];
        double[] cosines = new double[x.length];
        Arrays.setAll(sines, i -> Math.sin(x[i]));
        Arrays.setAll(cosines, i -> Math.cos(x[i]));
        double[] sums = sineWeights.operate(sines);
        double[] rest = cosineWeights.operate(cosines);
        Arrays.setAll(sums, i -> sums[i] + rest[i]);
        return sums;
    }

    @Override
    public double applyAsDouble(double[] x) {
        double[] errors = sums(x);
        Arrays.setAll(errors, i -> errors[i] - targets[i]);
        return Functions.sphere(errors);
    }
}
