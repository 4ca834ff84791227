package org.multimodal.benchmarks.problems;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.multimodal.common.Box;

/**
 * A function to minimise in a box.
 *
 * @param name the name in tables
 * @param domain the bounds
 * @param function the function
 * @param minimum its least value in the domain
 */
public record Problem(String name, Box domain, ToDoubleFunction<double[]> function, double minimum) {
    /** Returns a problem whose variables share one range. */
    public static Problem of(
            String name, int dimension, double min, double max, ToDoubleFunction<double[]> function, double minimum) {
        double[] lower = new double[dimension];
        double[] upper = new double[dimension];
        Arrays.fill(lower, min);
        Arrays.fill(upper, max);
        return new Problem(name, Box.of(lower, upper), function, minimum);
    }

    public int dimension() {
        return domain.dimension();
    }

    /** Moves the function, not the domain, by 10 to 25% of each range, in a direction that the name decides. */
    public Problem shifted() {
        RandomGenerator random = new Random(name.hashCode());
        double[] shift = new double[dimension()];
        Arrays.setAll(
                shift, i -> domain.width(i) * (0.1 + 0.15 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1));
        return new Problem(name, domain, x -> function.applyAsDouble(minus(x, shift)), minimum);
    }

    /** Turns the function about the origin by a random rotation that the name decides. */
    public Problem rotated() {
        Random random = new Random(name.hashCode());
        double[][] entries = new double[dimension()][dimension()];
        Arrays.stream(entries).forEach(row -> Arrays.setAll(row, j -> random.nextGaussian()));
        RealMatrix rotation = new QRDecomposition(MatrixUtils.createRealMatrix(entries)).getQ();
        return new Problem(name + ", rotated", domain, x -> function.applyAsDouble(rotation.operate(x)), minimum);
    }

    /** Returns a builder of an engine with Jenetics' default operators, which evaluates on the calling thread. */
    public Engine.Builder<DoubleGene, Double> engine() {
        return engine(function);
    }

    /** Returns the same for another function on this domain, such as one that counts its calls. */
    public Engine.Builder<DoubleGene, Double> engine(ToDoubleFunction<double[]> fitness) {
        return Engine.builder(
                        (Genotype<DoubleGene> genotype) -> fitness.applyAsDouble(coordinates(genotype)), genotype())
                .minimizing()
                .executor(Runnable::run);
    }

    /** Returns one chromosome if all variables share a range, as {@code Codecs.ofVector} does, or else one for each. */
    public Genotype<DoubleGene> genotype() {
        boolean shared = IntStream.range(0, dimension())
                .allMatch(i -> domain.min(i) == domain.min(0) && domain.max(i) == domain.max(0));
        return shared
                ? Genotype.of(DoubleChromosome.of(domain.min(0), domain.max(0), dimension()))
                : Genotype.of(IntStream.range(0, dimension())
                        .mapToObj(i -> DoubleChromosome.of(domain.min(i), domain.max(i)))
                        .toList());
    }

    public static double[] coordinates(Genotype<DoubleGene> genotype) {
        return genotype.length() == 1
                ? genotype.chromosome().as(DoubleChromosome.class).toArray()
                : genotype.stream()
                        .mapToDouble(chromosome -> chromosome.gene().doubleValue())
                        .toArray();
    }

    public static double[] minus(double[] x, double[] shift) {
        double[] moved = new double[x.length];
        Arrays.setAll(moved, i -> x[i] - shift[i]);
        return moved;
    }
}
