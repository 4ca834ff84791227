package org.multimodal.auto.internal.cma;

import java.util.Arrays;
import org.multimodal.common.internal.util.Numbers;

/** Variances alone (Ros and Hansen, "A Simple Modification in CMA-ES Achieving Linear Time and Space Complexity"). */
final class DiagonalCovariance implements Covariance {
    private final double[] variances;
    private final double[] deviations;

    DiagonalCovariance(int dimension) {
        this.variances = new double[dimension];
        Arrays.fill(variances, 1);
        this.deviations = variances.clone();
    }

    @Override
    public void transform(double[] z, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] = deviations[i] * z[i];
        }
    }

    @Override
    public double[] whiten(double[] y) {
        double[] z = new double[y.length];
        Arrays.setAll(z, i -> y[i] / deviations[i]);
        return z;
    }

    @Override
    public double variance(int variable) {
        return variances[variable];
    }

    @Override
    public void scale(double factor) {
        Numbers.scale(variances, factor);
    }

    @Override
    public void scale(int variable, double factor) {
        variances[variable] *= factor * factor;
    }

    @Override
    public void add(double weight, double[] y) {
        for (int i = 0; i < y.length; i++) {
            variances[i] += weight * y[i] * y[i];
        }
    }

    @Override
    public void factor() {
        for (int i = 0; i < variances.length; i++) {
            // Negative weights may take away at most half of a variance at a time.
            double last = deviations[i] * deviations[i];
            variances[i] = Math.max(MIN_VARIANCE, variances[i] > 0 ? variances[i] : last / 2);
            deviations[i] = Math.sqrt(variances[i]);
        }
    }
}
