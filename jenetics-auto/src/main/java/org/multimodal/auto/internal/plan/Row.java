package org.multimodal.auto.internal.plan;

import java.util.Locale;

/** A strategy, and its usual share of the evaluations beside the other rows of its table. */
public record Row(Part part, double share) {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s %.2f", part, share);
    }
}
