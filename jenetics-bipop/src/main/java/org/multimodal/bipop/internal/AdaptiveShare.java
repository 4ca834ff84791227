package org.multimodal.bipop.internal;

import java.util.function.IntToDoubleFunction;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/** The paper's g(r): a share up to r1 restarts, its complement from r2 on, and a straight line between. */
public record AdaptiveShare(double share, int from, int to) implements IntToDoubleFunction {
    /** The paper's values. */
    public static final AdaptiveShare USUAL = new AdaptiveShare(0.8, 4, 7);

    @Override
    public double applyAsDouble(int restarts) {
        return share + (1 - 2 * share) * Numbers.clamp((double) (restarts - from) / (to - from), 0, 1);
    }

    public void requireValid() {
        Require.that(share >= 0.5 && share <= 1, "The share of adaptiveShare", share, "in [0.5, 1]");
        Require.atLeast("The first restart count of adaptiveShare", from, 0);
        Require.atLeast("The second restart count of adaptiveShare", to, from + 1L);
    }
}
