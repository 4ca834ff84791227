package org.multimodal.bipop;

import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Model;
import org.multimodal.common.internal.util.Require;

/** The options of {@link Bipop}, checked. Its builder describes them. */
record Options<G extends Gene<?, G>, C extends Comparable<? super C>>(
        @Nullable Model model,
        @Nullable Model exploiterModel,
        @Nullable Engine<G, C> exploiterEngine,
        IntToDoubleFunction explorerShare,
        @Nullable Rule restartRule) {

    /** The paper's rule for a stall. */
    record Rule(int generations, double tolerance) {}

    Options {
        if (restartRule != null) {
            Require.atLeast("The generations of restartAfter", restartRule.generations(), 1);
            Require.nonNegative("The tolerance of restartAfter", restartRule.tolerance());
        }
        Require.probability("explorerShare", explorerShare.applyAsDouble(0));
    }

    boolean hasModel() {
        return model != null || exploiterModel != null;
    }

    double share(int restarts) {
        double share = explorerShare.applyAsDouble(restarts);
        Require.probability("explorerShare", share);
        return share;
    }
}
