package org.multimodal.auto.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.util.Ranking;

/** All draws of one point. */
final class Tally {
    /** Draws that are so many steps of a double apart differ by rounding. */
    static final int ROUNDING = 16;

    /**
     * Noise may grow with the distance from the best value. So an outlier counts only as far as it exceeds this
     * multiple of that distance.
     */
    private static final double ALIKE = 3;

    final double[] x;
    private final Mean<Object> mean = new Mean<>();
    private final List<Measures> unsummed = new ArrayList<>();
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private boolean failed;

    Tally(double[] x) {
        this.x = x;
    }

    /** Takes a draw, which is null if it has failed. */
    void add(@Nullable Object fitness) {
        if (fitness == null || Ranking.isNaN(fitness) || Measures.of(fitness).hasGivenUp()) {
            failed = true;
        } else {
            Measures draw = Measures.of(fitness);
            unsummed.add(draw);
            least = Math.min(least, draw.objective());
            greatest = Math.max(greatest, draw.objective());
        }
    }

    /** A journal has the draws of a batch in the order in which they ended, which must not change the rounding. */
    Mean<Object> mean() {
        unsummed.sort(Comparator.comparing(Measures::numbers, Arrays::compare));
        unsummed.forEach(draw -> mean.add(draw.fitness()));
        unsummed.clear();
        return mean;
    }

    /** Returns the number of draws that have a fitness. */
    long count() {
        return mean.count() + unsummed.size();
    }

    /** Tells whether two draws have differed by more than rounding. */
    boolean varies() {
        return range() > ROUNDING * Math.ulp(least);
    }

    double range() {
        return greatest - least;
    }

    /** Returns how far a value lies outside the range of the draws. */
    double distanceTo(double level) {
        return Math.max(0, Math.max(least - level, level - greatest));
    }

    /** Returns how far off a draw may be at a point with a given mean, to judge by those of this point. */
    double outlierAt(double level) {
        double outlier = Math.max(outlier(least, level), outlier(greatest, level));
        return Double.isFinite(outlier) ? outlier : 0;
    }

    private double outlier(double draw, double level) {
        double others = mean().objective() + (mean().objective() - draw) / (double) (count() - 1);
        return Math.abs(draw - others) - ALIKE * Math.abs(others - level);
    }

    boolean hasOnlyFailed() {
        return failed && count() == 0;
    }
}
