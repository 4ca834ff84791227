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
    final double[] x;
    private final Mean<Object> mean = new Mean<>();
    private final List<Measures> unsummed = new ArrayList<>();
    private boolean failed;

    Tally(double[] x) {
        this.x = x;
    }

    /** Takes a draw, which is null if it has failed. */
    void add(@Nullable Object fitness) {
        if (fitness == null || Ranking.isNaN(fitness) || Measures.of(fitness).hasGivenUp()) {
            failed = true;
        } else {
            unsummed.add(Measures.of(fitness));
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

    boolean hasOnlyFailed() {
        return failed && count() == 0;
    }
}
