package org.multimodal.auto.internal.annealing;

/**
 * Predicts the rise in cost of a move as a sum of weights of its features, such as "item 3 lies next to item 7". It is
 * a Kalman filter without covariances, so it also knows how unsure it is. Where the fitness is no such sum, the errors
 * stay large and little is screened out.
 */
final class Predictor {
    /** Larger tables share their entries among features. */
    private static final long MOST_WEIGHTS = 1 << 21;

    /** How fast the estimate of the noise follows. */
    private static final double RATE = 0.02;

    /** The part of a correction, squared, that is added to a weight's variance. */
    private static final double DOUBT = 0.5;

    /** An error counts for the noise with at most this many variances. */
    private static final double OUTLIER = 9;

    /** Each weight is followed by its variance, which is zero until the feature has been met. */
    private final double[] entries;

    private final int size;
    private double prior;
    private double noise;
    private long lessons;

    /** The features that a move changes, each with the amount by which it does. */
    static final class Features {
        private final long[] ids = new long[8];
        private final double[] amounts = new double[8];
        private int count;

        void clear() {
            count = 0;
        }

        void add(long id, double amount) {
            for (int k = 0; k < count; k++) {
                if (ids[k] == id) {
                    amounts[k] += amount;
                    return;
                }
            }
            ids[count] = id;
            amounts[count++] = amount;
        }

        /** Notes that one feature gives way to another. */
        void replace(long old, long fresh) {
            add(old, -1);
            add(fresh, 1);
        }
    }

    Predictor(long features) {
        this.size = (int) Math.min(MOST_WEIGHTS - 1, Math.max(1, features));
        this.entries = new double[2 * size];
    }

    private int at(long id) {
        return 2 * (int) (id < size ? id : id % size);
    }

    private double variance(int at) {
        return entries[at + 1] == 0 ? prior : entries[at + 1];
    }

    /** Returns the predicted rise, less so many standard deviations. */
    double hope(Features features, double deviations) {
        if (features.count == 0 || prior == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        return mean(features) - deviations * Math.sqrt(noise + variance(features));
    }

    private double mean(Features features) {
        double sum = 0;
        for (int k = 0; k < features.count; k++) {
            sum += features.amounts[k] * entries[at(features.ids[k])];
        }
        return sum;
    }

    private double variance(Features features) {
        double sum = 0;
        for (int k = 0; k < features.count; k++) {
            sum += features.amounts[k] * features.amounts[k] * variance(at(features.ids[k]));
        }
        return sum;
    }

    void learn(Features features, double rise) {
        if (features.count == 0 || !Double.isFinite(rise * rise)) {
            return;
        }
        double rate = Math.max(RATE, 1.0 / ++lessons);
        prior += (rise * rise / features.count - prior) / lessons;
        double error = rise - mean(features);
        double unsure = variance(features);
        double total = unsure + noise;
        if (total == 0) {
            return;
        }
        noise = Math.max(
                0, noise + rate * (Math.min(error * error, OUTLIER * total) - total) * (noise + 0.1 * unsure) / total);
        for (int k = 0; k < features.count; k++) {
            int at = at(features.ids[k]);
            double variance = variance(at);
            double gain = features.amounts[k] * variance / total;
            entries[at] += gain * error;
            // A surprise says that the weight has drifted, as it does when its neighbours change.
            entries[at + 1] = Math.max(
                    Double.MIN_NORMAL,
                    variance * (1 - gain * features.amounts[k]) + DOUBT * gain * error * gain * error);
        }
    }
}
