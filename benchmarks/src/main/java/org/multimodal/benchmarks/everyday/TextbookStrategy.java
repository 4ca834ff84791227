package org.multimodal.benchmarks.everyday;

import static org.multimodal.benchmarks.everyday.Instances.doubles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An evolution strategy with one step size, which follows the cumulated path. Its draws are mirrored, and only the
 * better of each pair is recombined, since both together would cancel and shrink the step. It works in the unit cube.
 */
final class TextbookStrategy {
    private static final double FIRST_STEP = 0.1;

    /** On a plateau the step drifts, and beyond this it only finds corners. */
    private static final double LONGEST_STEP = 0.5;

    /** With a smaller step the search has converged, and starts anew. */
    private static final double SHORTEST_STEP = 1e-9;

    private final Reals genes;
    private final Attempt<double[]> attempt;
    private final RandomGenerator random;
    private final int n;
    private final double[] weights;
    private final double effectiveParents;
    private final double pathRate;

    @SuppressWarnings("ArrayRecordComponent") // Draws are only sorted by their cost.
    private record Draw(double[] direction, double cost) {}

    TextbookStrategy(Reals genes, Attempt<double[]> attempt) {
        this.genes = genes;
        this.attempt = attempt;
        random = attempt.random();
        n = genes.length();
        int pairs = (4 + (int) (3 * Math.log(n)) + 1) / 2;
        double[] ranks = doubles(pairs, k -> Math.log((pairs + 0.5) / (k + 1)));
        double sum = StatUtils.sum(ranks);
        weights = doubles(pairs, k -> ranks[k] / sum);
        effectiveParents = 1 / StatUtils.sumSq(weights);
        pathRate = (effectiveParents + 2) / (n + effectiveParents + 5);
    }

    void run() {
        while (!attempt.isOver()) {
            descend(doubles(n, i -> random.nextDouble(0.25, 0.75)));
        }
    }

    private void descend(double[] mean) {
        double[] path = new double[n];
        double pathGain = Math.sqrt(pathRate * (2 - pathRate) * effectiveParents);
        double usualLength = Math.sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n));
        double step = FIRST_STEP;
        while (step > SHORTEST_STEP && !attempt.isOver()) {
            double[] shift = selectedDirection(mean, step);
            for (int i = 0; i < n; i++) {
                mean[i] += step * shift[i];
                path[i] = (1 - pathRate) * path[i] + pathGain * shift[i];
            }
            double excess = Math.sqrt(StatUtils.sumSq(path)) / usualLength - 1;
            step = Math.min(LONGEST_STEP, step * Math.exp(pathRate / (1 + pathRate) * excess));
        }
    }

    private double[] selectedDirection(double[] mean, double step) {
        Draw[] draws = new Draw[weights.length];
        Arrays.setAll(draws, k -> betterOfPair(mean, step));
        Arrays.sort(draws, Comparator.comparingDouble(Draw::cost));
        double[] shift = new double[n];
        for (int k = 0; k < draws.length; k++) {
            double[] direction = draws[k].direction();
            for (int i = 0; i < n; i++) {
                shift[i] += weights[k] * direction[i];
            }
        }
        return shift;
    }

    private Draw betterOfPair(double[] mean, double step) {
        double[] direction = doubles(n, i -> random.nextGaussian());
        double ahead = cost(mean, step, direction);
        double behind = cost(mean, -step, direction);
        return ahead <= behind ? new Draw(direction, ahead) : new Draw(doubles(n, i -> -direction[i]), behind);
    }

    private double cost(double[] mean, double step, double[] direction) {
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            x[i] = genes.within(genes.min() + (genes.max() - genes.min()) * reflected(mean[i] + step * direction[i]));
        }
        return attempt.cost(x);
    }

    /** Folds the line into the unit interval, so that no plateau lies beyond a bound. */
    private static double reflected(double value) {
        return Math.abs(value - 2 * Math.rint(value / 2));
    }
}
