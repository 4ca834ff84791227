package org.multimodal.nurga;

import org.jspecify.annotations.Nullable;
import org.multimodal.common.Model;
import org.multimodal.common.internal.util.Require;

/** The options of {@link Nurga}, checked. Its builder describes them. */
record Options(
        Model model,
        Mapping mapping,
        double pullRate,
        @Nullable Double maxPull,
        boolean resetPull,
        @Nullable Double restartTolerance) {
    static final double DEFAULT_PULL_RATE = 0.025;

    Options {
        if (maxPull == null) {
            Require.nonNegative("pullRate", pullRate);
        } else {
            Require.nonNegative("maxPull", maxPull);
        }
        if (restartTolerance != null) {
            Require.positive("restartWithin", restartTolerance);
        }
    }

    /** Returns the pull after some generations, which took a part of the budget. */
    double pull(long generations, double partOfBudget) {
        return maxPull != null ? maxPull * partOfBudget : pullRate * generations;
    }
}
