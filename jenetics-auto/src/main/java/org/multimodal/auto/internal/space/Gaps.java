package org.multimodal.auto.internal.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gives a size to the difference of two fitness values that are no numbers: how many recent ones lie between them. */
final class Gaps {
    private static final int RECENT = 48;

    private final Comparator<Solution> order;
    private final List<Solution> recent = new ArrayList<>();
    private long noted;

    Gaps(Comparator<Solution> order) {
        this.order = order;
    }

    void note(Solution solution) {
        Solution light = new Solution(new long[0], solution.fitness());
        if (recent.size() < RECENT) {
            recent.add(light);
        } else {
            recent.set((int) (noted++ % RECENT), light);
        }
    }

    /** Returns at least 1 if the second is worse, and at most -1 if it is better. */
    double between(Solution from, Solution to) {
        int sign = Integer.signum(order.compare(to, from));
        int count = 1;
        for (Solution other : recent) {
            count += sign * order.compare(other, from) > 0 && sign * order.compare(other, to) < 0 ? 1 : 0;
        }
        return sign * count;
    }
}
