package org.multimodal.benchmarks.costly;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Generated rows of four features from -1 to 1, and a noisy target for each. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Data(double[][] features, double[] targets) {
    static final int FEATURES = 4;

    /** The numbers of {@link Random} are specified, so the rows are the same on every JVM. */
    static Data of(int rows, long seed, double noise, ToDoubleFunction<double[]> truth) {
        Random random = new Random(seed);
        double[][] features = new double[rows][FEATURES];
        double[] targets = new double[rows];
        for (int k = 0; k < rows; k++) {
            Arrays.setAll(features[k], i -> 2 * random.nextDouble() - 1);
            targets[k] = truth.applyAsDouble(features[k]) + noise * random.nextGaussian();
        }
        return new Data(features, targets);
    }

    /** Returns a copy in which every tenth target is far off. */
    Data withOutliers() {
        double[] spoilt = targets.clone();
        for (int k = 0; k < spoilt.length; k += 10) {
            spoilt[k] += k % 30 == 0 ? -4 : 5;
        }
        return new Data(features, spoilt);
    }

    int size() {
        return targets.length;
    }

    /** Returns the root of the mean squared error of a model on these rows. */
    double error(ToDoubleFunction<double[]> model) {
        double sum = 0;
        for (int k = 0; k < size(); k++) {
            double miss = model.applyAsDouble(features[k]) - targets[k];
            sum += miss * miss;
        }
        return Math.sqrt(sum / size());
    }
}
