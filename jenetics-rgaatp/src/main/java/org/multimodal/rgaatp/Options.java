package org.multimodal.rgaatp;

import org.jspecify.annotations.Nullable;
import org.multimodal.common.Model;
import org.multimodal.common.internal.util.Require;

/** The options of {@link Rgaatp}, checked. Its builder describes them. */
record Options(Model model, boolean strictPlane, @Nullable Long maxFailures) {
    Options {
        if (maxFailures != null) {
            Require.atLeast("stopAfterFailures", maxFailures, 1);
        }
    }
}
