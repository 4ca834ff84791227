package org.multimodal.auto.internal.bayes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Numbers;

/**
 * What a point is worth trying: the logarithm of its expected improvement (Ament and others, 2023), times the chances
 * that it keeps each limit (Gardner and others, 2014) and does not fail.
 *
 * @param cost the process of the objective, or null while no point is feasible
 * @param bar the value of that process which is to be beaten
 *
 * @param limits processes that should be at most 0
 */
record Acquisition(@Nullable GaussianProcess cost, double bar, List<GaussianProcess> limits) {

    double at(double[] features) {
        return at(features, null);
    }

    /** Also adds the gradient to an array, if one is given. */
    double at(double[] features, double @Nullable [] gradient) {
        double sum = 0;
        if (cost != null) {
            GaussianProcess.Prediction prediction = cost.at(features, gradient != null);
            double sigma = prediction.deviation();
            double z = (bar - prediction.mean()) / sigma;
            Normal.Tail tail = Normal.upTo(z);
            sum += Math.log(sigma) + tail.logGain();
            add(gradient, prediction, -tail.gainSlope() / sigma, (1 - z * tail.gainSlope()) / sigma);
        }
        for (GaussianProcess limit : limits) {
            GaussianProcess.Prediction prediction = limit.at(features, gradient != null);
            double z = -prediction.mean() / prediction.deviation();
            Normal.Tail tail = Normal.upTo(z);
            sum += tail.logChance();
            add(
                    gradient,
                    prediction,
                    -tail.chanceSlope() / prediction.deviation(),
                    -z * tail.chanceSlope() / prediction.deviation());
        }
        return sum;
    }

    private static void add(
            double @Nullable [] gradient, GaussianProcess.Prediction prediction, double byMean, double byDeviation) {
        if (gradient != null) {
            Numbers.addScaled(gradient, byMean, prediction.meanSlope());
            Numbers.addScaled(gradient, byDeviation, prediction.deviationSlope());
        }
    }
}
