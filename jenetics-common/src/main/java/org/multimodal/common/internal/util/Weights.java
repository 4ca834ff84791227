package org.multimodal.common.internal.util;

import java.util.Arrays;
import java.util.List;

/** The weights with which an evolution strategy recombines its best draws: logarithmic in the rank, with sum 1. */
public final class Weights {
    private final double[] weights;

    public Weights(int count) {
        double[] raw = new double[count];
        Arrays.setAll(raw, k -> Math.log((count + 0.5) / (k + 1)));
        double sum = Arrays.stream(raw).sum();
        this.weights = Arrays.stream(raw).map(weight -> weight / sum).toArray();
    }

    public int count() {
        return weights.length;
    }

    public double get(int rank) {
        return weights[rank];
    }

    /** Returns how many equally weighted draws would average out as much noise. */
    public double mass() {
        return 1 / Numbers.dot(weights, weights);
    }

    /** Returns the weighted mean of vectors that are sorted best first. */
    public double[] mean(List<double[]> vectors) {
        double[] mean = new double[vectors.get(0).length];
        for (int k = 0; k < weights.length; k++) {
            Numbers.addScaled(mean, weights[k], vectors.get(k));
        }
        return mean;
    }
}
