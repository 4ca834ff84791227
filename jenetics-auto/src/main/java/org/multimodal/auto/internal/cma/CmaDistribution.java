package org.multimodal.auto.internal.cma;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * The normal distribution of CMA-ES and its update, with negative weights, as in Hansen's "The CMA Evolution Strategy:
 * A Tutorial" (2016). It knows no bounds and no costs: it draws points, and is told their order.
 */
public final class CmaDistribution {
    /** A wider distribution only sees mirror images of the box. */
    private static final double MAX_DEVIATION = 1.0 / 3;

    private static final double MIN_STEP = 1e-18;

    private final int n;
    private final CmaParameters rates;
    private final Covariance covariance;
    private final double[] mean;
    private final double[] stepPath;
    private final double[] shapePath;

    /** The standard normal vectors z of the last draws, and their steps y = Az. */
    private final double[][] normals;

    private final double[][] steps;

    /** Sigma. The largest variance of C is kept near 1, so this is about the widest deviation. */
    private double step;

    private int generation;

    public CmaDistribution(double[] mean, double[] deviations, int offspring, int parents, boolean diagonal) {
        this.n = mean.length;
        this.rates = new CmaParameters(n, offspring, parents, diagonal);
        this.covariance = diagonal ? new DiagonalCovariance(n) : new FullCovariance(n);
        this.mean = mean.clone();
        this.stepPath = new double[n];
        this.shapePath = new double[n];
        this.normals = new double[offspring][n];
        this.steps = new double[offspring][n];
        this.step = Math.max(MIN_STEP, Arrays.stream(deviations).max().orElseThrow());
        for (int i = 0; i < n; i++) {
            covariance.scale(i, Math.max(MIN_STEP, deviations[i]) / step);
        }
        factor();
    }

    private CmaDistribution(CmaDistribution old, double step, int offspring) {
        this.n = old.n;
        this.rates = new CmaParameters(n, offspring, offspring / 2, old.covariance instanceof DiagonalCovariance);
        this.covariance = old.covariance;
        this.mean = old.mean;
        this.stepPath = old.stepPath;
        this.shapePath = old.shapePath;
        this.normals = new double[offspring][n];
        this.steps = new double[offspring][n];
        this.step = step;
        this.generation = old.generation;
    }

    /** Returns this distribution with a longer step and another number of draws. The old one must not be used again. */
    public CmaDistribution widened(double factor, int offspring) {
        return new CmaDistribution(this, Math.min(MAX_DEVIATION, factor * step), offspring);
    }

    public double[] mean() {
        return mean;
    }

    public double step() {
        return step;
    }

    /** Coordinates in which a distribution, as it once was, is standard normal. */
    static final class Frame {
        private final double[] origin;

        /** The columns of sigma A, which is lower triangular. */
        private final double[][] columns;

        private Frame(double[] origin, double[][] columns) {
            this.origin = origin;
            this.columns = columns;
        }

        double[] in(double[] x) {
            double[] z = x.clone();
            Numbers.addScaled(z, -1, origin);
            for (int j = 0; j < z.length; j++) {
                z[j] /= columns[j][j];
                for (int i = j + 1; i < z.length; i++) {
                    z[i] -= z[j] * columns[j][i];
                }
            }
            return z;
        }

        double[] out(double[] z) {
            double[] x = origin.clone();
            for (int j = 0; j < z.length; j++) {
                Numbers.addScaled(x, z[j], columns[j]);
            }
            return x;
        }
    }

    Frame frame() {
        double[][] columns = new double[n][n];
        for (int j = 0; j < n; j++) {
            double[] unit = new double[n];
            unit[j] = step;
            covariance.transform(unit, columns[j]);
        }
        return new Frame(mean.clone(), columns);
    }

    /** Gives C the shape of the inverse of a Hessian, and keeps its widest deviation. */
    void shapeBy(Cholesky hessian) {
        double before = step;
        covariance.scale(0);
        for (int j = 0; j < n; j++) {
            double[] column = new double[n];
            column[j] = 1;
            hessian.solveTransposed(column);
            covariance.add(1, column);
        }
        covariance.scale(1
                / IntStream.range(0, n).mapToDouble(covariance::variance).max().orElseThrow());
        for (int i = 0; i < n; i++) {
            double[] unit = new double[n];
            unit[i] = 1;
            covariance.add(1e-10, unit);
        }
        factor();
        step = before;
    }

    public double deviation(int variable) {
        return step * Math.sqrt(covariance.variance(variable));
    }

    /** Widens each variable whose deviation has fallen below its floor. */
    public void keepAbove(double[] floors) {
        boolean widened = false;
        for (int i = 0; i < n; i++) {
            if (deviation(i) < floors[i]) {
                covariance.scale(i, floors[i] / deviation(i));
                widened = true;
            }
        }
        if (widened) {
            factor();
        }
    }

    /** Draws the offspring with the given number into an array. */
    public void draw(int k, RandomGenerator random, double[] x) {
        double[] z = normals[k];
        for (int i = 0; i < n; i++) {
            z[i] = random.nextGaussian();
        }
        double[] y = steps[k];
        covariance.transform(z, y);
        for (int i = 0; i < n; i++) {
            x[i] = mean[i] + step * y[i];
        }
    }

    /** Puts a point in an offspring's place, at most a long draw away (Hansen, "Injecting External Solutions"). */
    public void inject(int k, double[] x) {
        Arrays.setAll(steps[k], i -> (x[i] - mean[i]) / step);
        normals[k] = covariance.whiten(steps[k]);
        double cut = Math.min(1, (Math.sqrt(n) + 2.0 * n / (n + 2)) / Math.sqrt(Numbers.dot(normals[k], normals[k])));
        Numbers.scale(steps[k], cut);
        Numbers.scale(normals[k], cut);
    }

    /** Moves the distribution, and changes its size by a factor. */
    void moveTo(double[] centre, double factor) {
        System.arraycopy(centre, 0, mean, 0, n);
        step = Numbers.clamp(step * factor, MIN_STEP, MAX_DEVIATION);
    }

    /** Learns from the numbers of the last offspring, best first. */
    public void update(int[] order) {
        generation++;
        double[] meanNormal = recombine(normals, order);
        double[] meanStep = recombine(steps, order);
        Numbers.addScaled(mean, step, meanStep);

        double length = cumulate(stepPath, rates.stepPath, 1, meanNormal) / rates.normalLength;
        // The tutorial's h_sigma: while the step is far too small, its growth must not stretch C as well.
        double warmUp = Math.sqrt(1 - Math.pow(1 - rates.stepPath, 2.0 * generation));
        double steady = length < (1.4 + 2.0 / (n + 1)) * warmUp ? 1 : 0;
        cumulate(shapePath, rates.shapePath, steady, meanStep);
        updateShape(order, (1 - steady) * rates.shapePath * (2 - rates.shapePath));

        step *= Math.exp(Math.min(1, rates.stepPath / rates.stepDamping * (length - 1)));
        if (generation % rates.factorEvery == 0) {
            factor();
        }
    }

    private double[] recombine(double[][] vectors, int[] order) {
        double[] sum = new double[n];
        for (int rank = 0; rank < rates.parents; rank++) {
            Numbers.addScaled(sum, rates.weights[rank], vectors[order[rank]]);
        }
        return sum;
    }

    /** Returns the new length of a path, which under random selection is distributed like one draw. */
    private double cumulate(double[] path, double rate, double gain, double[] move) {
        Numbers.scale(path, 1 - rate);
        Numbers.addScaled(path, gain * Math.sqrt(rate * (2 - rate) * rates.mass), move);
        return Math.sqrt(Numbers.dot(path, path));
    }

    /** Equation 47 of the tutorial. A bad step counts as if it had the usual length, which keeps C positive. */
    private void updateShape(int[] order, double lostFromPath) {
        covariance.scale(1 + rates.rankOne * (lostFromPath - 1) - rates.rankMu * rates.weightSum);
        covariance.add(rates.rankOne, shapePath);
        for (int rank = 0; rank < order.length; rank++) {
            double weight = rates.weights[rank];
            if (weight < 0) {
                double[] z = normals[order[rank]];
                weight *= n / (Numbers.dot(z, z) + Double.MIN_NORMAL);
            }
            covariance.add(rates.rankMu * weight, steps[order[rank]]);
        }
    }

    /** Also moves the size of C into the step, so that neither can run away while their product stays. */
    private void factor() {
        double widest = Covariance.MIN_VARIANCE;
        for (int i = 0; i < n; i++) {
            double deviation = step * Math.sqrt(covariance.variance(i));
            if (deviation > MAX_DEVIATION) {
                covariance.scale(i, MAX_DEVIATION / deviation);
            }
            widest = covariance.variance(i) > widest ? covariance.variance(i) : widest;
        }
        covariance.scale(1 / widest);
        Numbers.scale(shapePath, 1 / Math.sqrt(widest));
        step = Math.max(MIN_STEP, step * Math.sqrt(widest));
        covariance.factor();
    }
}
