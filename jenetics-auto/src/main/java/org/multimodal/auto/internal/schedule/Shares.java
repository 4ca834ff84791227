package org.multimodal.auto.internal.schedule;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.common.internal.util.Numbers;

/**
 * The one rule for the shares. They go by each strategy's recent gains for each evaluation, and return to those of the
 * plan when nothing gains. A search that pays off only at its end keeps the share that it has started with.
 */
final class Shares {
    /** This part of the evaluations goes by the plan whatever gains, since the next gain may come from anywhere. */
    private static final double FLOOR = 0.2;

    /** The plan's shares count as much as so many gains in the whole run. */
    private static final double PRIOR = 5;

    /** Gains lose half of their weight while the evaluations grow by this part. */
    private static final double HALF_LIFE = 0.1;

    /** Added to each effort, so that one early gain proves little. */
    private static final double LEAST_EFFORT = 20;

    /** How fast the usual size of a gain follows the latest ones. */
    private static final double RATE = 0.2;

    private static final int PARTS = Part.values().length;

    private final double[] gains = new double[PARTS];
    private final double[] efforts = new double[PARTS];
    private final double[] earned = new double[PARTS];
    private final double[] promised = new double[PARTS];
    private final @Nullable Object[] searches = new Object[PARTS];
    private double usualGain;

    /** Notes a strategy's effort, in a run that has spent so many evaluations. */
    void spend(Part part, double effort, long spent) {
        double fade = 1 / (1 + effort * Math.log(2) / (HALF_LIFE * spent + LEAST_EFFORT));
        Numbers.scale(gains, fade);
        Numbers.scale(efforts, fade);
        efforts[part.index()] += effort;
    }

    /** Notes a gain. It counts fully unless it is smaller than the usual one or a yardstick. */
    void gain(Part part, double size, double yardstick) {
        boolean measurable = size > 0 && Double.isFinite(size);
        double unit = Math.max(usualGain, yardstick);
        gains[part.index()] += measurable && unit > 0 ? Math.min(1, size / unit) : 1;
        // One fall from a penalty must not belittle all later gains.
        usualGain = !measurable ? usualGain : usualGain == 0 ? size : usualGain * Math.pow(size / usualGain, RATE);
    }

    /** Notes the long search that a strategy is at, which is null if there is none. A new one is promised its share. */
    void note(Part part, @Nullable Object search) {
        if (!Objects.equals(search, searches[part.index()])) {
            searches[part.index()] = search;
            promised[part.index()] = search == null ? 0 : earned[part.index()];
        }
    }

    /** Takes back the promises, which were made under another plan. */
    void forgetPromises() {
        Arrays.fill(searches, null);
        Arrays.fill(promised, 0);
    }

    /**
     * Replaces the plan's shares, in the order of the parts, by those that hold now. A share of 0 stays 0. Promises are
     * for the rows, and do not hold in a stage.
     */
    void adapt(double[] shares, long spent, boolean keepsPromises) {
        double prior = PRIOR / (spent + 1.0);
        double totalShare = 0;
        double totalRate = 0;
        for (int k = 0; k < PARTS; k++) {
            if (shares[k] > 0) {
                totalShare += shares[k];
                totalRate += rate(k);
            }
        }
        for (int k = 0; k < PARTS; k++) {
            if (shares[k] > 0) {
                double planned = shares[k] / totalShare;
                earned[k] = FLOOR * planned + (1 - FLOOR) * (prior * planned + rate(k)) / (prior + totalRate);
                shares[k] = Math.max(earned[k], keepsPromises ? promised[k] : 0);
            }
        }
    }

    private double rate(int part) {
        return gains[part] / (efforts[part] + LEAST_EFFORT);
    }
}
