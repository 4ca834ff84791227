package org.multimodal.eism.internal;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Points;

/** The members of a group, as far as traps are concerned. Their spread is in fractions of the ranges. */
public final class Moments {
    private final List<double[]> members;
    private final Box domain;
    private final double[] mean;
    private final double[] deviations;
    /** Computed when first needed: it costs n² a member, and a group is often far from every trap. */
    private @Nullable DMatrixRMaj covariance;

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
        DMatrixRMaj vector = DMatrixRMaj.wrap(w.length, 1, w);
        return Math.sqrt(VectorVectorMult_DDRM.innerProdTranA(vector, covariance(), vector));
    }

    /** Returns the covariance matrix, which the caller must not change. */
    DMatrixRMaj covariance() {
        if (covariance == null) {
            DMatrixRMaj offsets = new DMatrixRMaj(members.size(), mean.length);
            for (int k = 0; k < offsets.numRows; k++) {
                for (int i = 0; i < offsets.numCols; i++) {
                    offsets.set(k, i, (members.get(k)[i] - mean[i]) / domain.width(i));
                }
            }
            covariance = CommonOps_DDRM.multTransA(offsets, offsets, null);
            CommonOps_DDRM.divide(covariance, offsets.numRows);
        }
        return covariance;
    }
}
