package org.multimodal.eism.internal;

import java.util.Arrays;
import java.util.List;
import org.multimodal.common.Box;
import org.multimodal.common.internal.Points;

/**
 * The members of a group, as far as traps are concerned.
 *
 * @param members their coordinates
 * @param mean their mean
 * @param deviations their standard deviations, as fractions of the ranges
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Cloud(List<double[]> members, double[] mean, double[] deviations) {
    public static Cloud of(List<double[]> members, Box domain) {
        double[] mean = Points.mean(members);
        double[] deviations = new double[mean.length];
        for (double[] member : members) {
            for (int i = 0; i < mean.length; i++) {
                double offset = (member[i] - mean[i]) / domain.width(i);
                deviations[i] += offset * offset;
            }
        }
        Arrays.setAll(deviations, i -> Math.sqrt(deviations[i] / members.size()));
        return new Cloud(members, mean, deviations);
    }
}
