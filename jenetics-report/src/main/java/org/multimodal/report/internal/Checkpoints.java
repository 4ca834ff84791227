package org.multimodal.report.internal;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.fitness.Front;

/** The front as it stood at a few recent times, so that its growth can be told whenever the run ends. */
final class Checkpoints {
    /** They lie this factor apart in evaluations, and so many reach back over a fifth of the run. */
    private static final double GAP = 1.05;

    private static final int KEPT = 7;

    private final NavigableMap<Long, List<double[]>> fronts = new TreeMap<>();

    void note(long evaluations, Front<?> front) {
        if (fronts.isEmpty() || evaluations >= GAP * fronts.lastKey()) {
            fronts.put(
                    evaluations,
                    front.entries().stream().map(Front.Entry::costs).toList());
        }
        if (fronts.size() > KEPT) {
            fronts.pollFirstEntry();
        }
    }

    /** Returns the evaluations and the costs of the last front up to a time, or null if there is none. */
    Map.@Nullable Entry<Long, List<double[]>> at(double evaluations) {
        return fronts.floorEntry((long) evaluations);
    }
}
