package org.multimodal.eism;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Model;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/** The options of {@link Eism}, checked. Its builder describes them. */
record Options(
        Model model,
        int groups,
        @Nullable Double startSize,
        double captureProbability,
        double trapRadius,
        boolean cautiousTraps,
        double groupDistance,
        @Nullable Convergence convergence,
        boolean torus) {

    private static final double MIN_START_SIZE = 0.16;

    /** The paper's rule: the mean fitness changes by less than a tolerance for so many generations in a row. */
    record Convergence(double tolerance, int generations) {}

    Options {
        Require.atLeast("groups", groups, 1);
        if (startSize != null) {
            Require.fraction("startSize", startSize);
        }
        Require.probability("captureProbability", captureProbability);
        Require.positive("trapRadius", trapRadius);
        Require.nonNegative("groupDistance", groupDistance);
        if (convergence != null) {
            Require.positive("The tolerance of restartAfter", convergence.tolerance());
            Require.atLeast("The generations of restartAfter", convergence.generations(), 1);
        }
    }

    double firstStartSize() {
        return startSize != null ? startSize : 1;
    }

    double nextStartSize(RandomGenerator random) {
        return startSize != null ? startSize : drawStartSize(random);
    }

    /** Small boxes find narrow valleys, and large ones see through ripples. */
    static double drawStartSize(RandomGenerator random) {
        return Numbers.logUniform(random, MIN_START_SIZE, 1);
    }
}
