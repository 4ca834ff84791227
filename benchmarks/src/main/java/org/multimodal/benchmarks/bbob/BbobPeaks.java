package org.multimodal.benchmarks.bbob;

import java.util.Arrays;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.common.internal.util.Numbers;

/** Gallagher's Gaussian peaks, of the BBOB functions 21 and 22. */
final class BbobPeaks {
    private final double[][] rotation;
    private final double[] summit;
    private final double[][] centres;
    private final double[][] weights;

    BbobPeaks(boolean many, long seed, double[][] rotation) {
        int n = rotation.length;
        int count = many ? 101 : 21;
        double reach = many ? 5 : 4.9;
        double[] places = Arrays.stream(BbobRandom.uniform(seed, n * count))
                .map(u -> 2 * reach * u - reach)
                .toArray();
        int[] conditions = Numbers.order(BbobRandom.uniform(seed, count - 1));
        this.rotation = rotation;
        this.summit = Arrays.stream(places, 0, n).map(x -> 0.8 * x).toArray();
        this.centres = new double[count][];
        this.weights = new double[count][];
        for (int k = 0; k < count; k++) {
            double alpha = Math.pow(1_000, k > 0 ? conditions[k - 1] / (count - 2.0) : many ? 0.5 : 1);
            centres[k] = Bbob.times(rotation, k == 0 ? summit : Arrays.copyOfRange(places, k * n, (k + 1) * n));
            weights[k] = Arrays.stream(Numbers.order(BbobRandom.uniform(seed + 1_000L * k, n)))
                    .mapToDouble(rank -> Math.pow(alpha, rank / (n - 1.0) - 0.5))
                    .toArray();
        }
    }

    double[] summit() {
        return summit;
    }

    double height(double[] x) {
        double[] z = Bbob.times(rotation, x);
        double highest = 0;
        for (int k = 0; k < centres.length; k++) {
            double distance = 0;
            for (int i = 0; i < z.length; i++) {
                distance += weights[k][i] * Functions.square(z[i] - centres[k][i]);
            }
            highest = Math.max(
                    highest,
                    (k == 0 ? 10 : 1.1 + 8.0 * (k - 1) / (centres.length - 2)) * Math.exp(-distance / (2 * z.length)));
        }
        return highest;
    }
}
