package org.multimodal.auto.internal.portfolio;

import org.jspecify.annotations.Nullable;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.util.Numbers;

/**
 * The factor on a search's share. It doubles with each attempt that finds a better optimum, and fades with the others.
 */
final class Credit {
    private static final double MOST = 4;

    private final Landscape<?> landscape;
    private final double fade;
    private final double least;
    private @Nullable Point before;
    private double value = 1;

    private Credit(Landscape<?> landscape, double fade, double least) {
        this.landscape = landscape;
        this.fade = fade;
        this.least = least;
    }

    /** For a search whose attempts are many, and mostly fail. */
    static Credit ofShortAttempts(Landscape<?> landscape) {
        return new Credit(landscape, 0.8, 0.7);
    }

    /** For a search with a few long attempts, each of which says much. */
    static Credit ofLongAttempts(Landscape<?> landscape) {
        return new Credit(landscape, 0.3, 0.25);
    }

    void begin() {
        before = landscape.best();
    }

    void end(@Nullable Point result) {
        boolean gained = result != null
                && before != null
                && result.cost() <= landscape.bestCost()
                && result.isBetterThan(before)
                && landscape.topology().distance(result, before) > Optimum.SHARP;
        value = Numbers.clamp(value * (gained ? 2 : fade), least, MOST);
    }

    double value() {
        return value;
    }

    /** Tells whether the best cost of the run has fallen since the attempt began. */
    boolean hasGained() {
        return before == null || landscape.bestCost() < before.cost();
    }
}
