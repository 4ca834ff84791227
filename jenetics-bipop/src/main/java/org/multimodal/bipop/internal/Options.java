package org.multimodal.bipop.internal;

import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Model;
import org.multimodal.common.internal.util.Require;

/** The options of {@code Bipop}, checked. Its builder describes them. */
public record Options<G extends Gene<?, G>, C extends Comparable<? super C>>(
        @Nullable Model model,
        @Nullable Model exploiterModel,
        @Nullable Engine<G, C> exploiterEngine,
        IntToDoubleFunction explorerShare,
        @Nullable Rule restartRule) {

    /** The paper's rule for a stall. */
    public record Rule(int generations, double tolerance) {}

    public Options {
        if (restartRule != null) {
            Require.atLeast("The generations of restartAfter", restartRule.generations(), 1);
            Require.nonNegative("The tolerance of restartAfter", restartRule.tolerance());
        }
        Require.probability("explorerShare", explorerShare.applyAsDouble(0));
    }

    public boolean hasModel() {
        return model != null || exploiterModel != null;
    }

    double share(int restarts) {
        double share = explorerShare.applyAsDouble(restarts);
        Require.probability("explorerShare", share);
        return share;
    }
}
