package org.multimodal.benchmarks.costly;

import java.util.Arrays;

/** Gradient boosting of stumps on binned features, on rows with outliers. */
final class Boosting {
    private static final Data TRAINING =
            Data.of(100, 5, 0.15, Boosting::surface).withOutliers();
    private static final Data VALIDATION = Data.of(100, 6, 0.15, Boosting::surface);

    private final int bins;
    private final double leastLeaf;
    private final double penalty;

    /** For each feature, the bin of each row. */
    private final int[][] binned = new int[Data.FEATURES][TRAINING.size()];

    /** A sum of stumps is one step function for each feature. */
    private final double[][] steps;

    private final double[] residuals = TRAINING.targets().clone();

    /** It adds one value to the rows up to a bin of a feature, and another to the rest. */
    private record Stump(int feature, int bin, double low, double high, double gain) {}

    private Boosting(int bins, double leastLeaf, double penalty) {
        this.bins = bins;
        this.leastLeaf = leastLeaf;
        this.penalty = penalty;
        this.steps = new double[Data.FEATURES][bins];
        for (int i = 0; i < Data.FEATURES; i++) {
            int feature = i;
            Arrays.setAll(binned[i], k -> bin(TRAINING.features()[k][feature]));
        }
    }

    private static double surface(double[] u) {
        return StrictMath.sin(3 * u[0]) + 1.5 * Math.abs(u[1]) + (u[2] > 0.3 ? 0.6 : 0) - 1;
    }

    /** Takes the rounds, the rate, the loss, Huber's delta, the bins, the least leaf and the penalty. */
    static double error(double[] x) {
        Boosting model = new Boosting((int) x[4], x[5], x[6]);
        double[] slopes = new double[TRAINING.size()];
        for (int round = 0; round < x[0]; round++) {
            Arrays.setAll(slopes, k -> slope((int) x[2], x[3], model.residuals[k]));
            model.add(model.bestStump(slopes), x[1]);
        }
        return VALIDATION.error(model::predict);
    }

    private static double slope(int loss, double delta, double residual) {
        return switch (loss) {
            case 0 -> residual;
            case 1 -> Math.signum(residual);
            default -> Math.max(-delta, Math.min(delta, residual));
        };
    }

    private int bin(double feature) {
        return (int) ((feature + 1) / 2 * bins);
    }

    private Stump bestStump(double[] slopes) {
        double total = Arrays.stream(slopes).sum();
        Stump best = new Stump(0, 0, 0, 0, 0);
        for (int i = 0; i < Data.FEATURES; i++) {
            double[] sums = new double[bins];
            int[] counts = new int[bins];
            for (int k = 0; k < slopes.length; k++) {
                sums[binned[i][k]] += slopes[k];
                counts[binned[i][k]]++;
            }
            double sum = 0;
            int count = 0;
            for (int bin = 0; bin < bins - 1; bin++) {
                sum += sums[bin];
                count += counts[bin];
                double low = sum / (count + penalty);
                double high = (total - sum) / (slopes.length - count + penalty);
                double gain = low * sum + high * (total - sum);
                if (gain > best.gain() && Math.min(count, slopes.length - count) >= leastLeaf) {
                    best = new Stump(i, bin, low, high, gain);
                }
            }
        }
        return best;
    }

    private void add(Stump stump, double rate) {
        for (int bin = 0; bin < bins; bin++) {
            steps[stump.feature()][bin] += rate * (bin <= stump.bin() ? stump.low() : stump.high());
        }
        for (int k = 0; k < residuals.length; k++) {
            residuals[k] -= rate * (binned[stump.feature()][k] <= stump.bin() ? stump.low() : stump.high());
        }
    }

    private double predict(double[] row) {
        double sum = 0;
        for (int i = 0; i < Data.FEATURES; i++) {
            sum += steps[i][bin(row[i])];
        }
        return sum;
    }
}
