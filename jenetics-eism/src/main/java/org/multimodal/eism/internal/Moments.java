package org.multimodal.eism.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.util.Numbers;

/** The members of a group, as far as traps are concerned. Their spread is in fractions of the ranges. */
public final class Moments {
    private final List<double[]> members;
    private final Box domain;
    private final double[] mean;
    private final double[] deviations;
    /** Computed when first needed: it costs n² a member, and a group is often far from every trap. */
    private double @Nullable [][] covariance;

    private Moments(List<double[]> members, Box domain) {
        this.members = members;
        this.domain = domain;
        this.mean = Points.mean(members);
        this.deviations = new double[mean.length];
        for (double[] member : members) {
            for (int i = 0; i < mean.length; i++) {
                double offset = (member[i] - mean[i]) / domain.width(i);
                deviations[i] += offset * offset;
            }
        }
        Arrays.setAll(deviations, i -> Math.sqrt(deviations[i] / members.size()));
    }

    public static Moments of(List<double[]> members, Box domain) {
        return new Moments(members, domain);
    }

    List<double[]> members() {
        return members;
    }

    double[] mean() {
        return mean;
    }

    /** Returns the standard deviation of each variable. */
    public double[] deviations() {
        return deviations;
    }

    /** Returns the standard deviation of w·x. */
    double deviationAlong(double[] w) {
        double[][] rows = covariance();
        double variance = 0;
        for (int i = 0; i < w.length; i++) {
            variance += w[i] * Numbers.dot(rows[i], w);
        }
        return Math.sqrt(variance);
    }

    /** Returns the covariance matrix, which the caller must not change. */
    double[][] covariance() {
        if (covariance == null) {
            covariance = new double[mean.length][mean.length];
            double[] offset = new double[mean.length];
            for (double[] member : members) {
                Arrays.setAll(offset, i -> (member[i] - mean[i]) / domain.width(i));
                for (int i = 0; i < offset.length; i++) {
                    Numbers.addScaled(covariance[i], offset[i], offset);
                }
            }
            for (double[] row : covariance) {
                Numbers.scale(row, 1.0 / members.size());
            }
        }
        return covariance;
    }
}
