package org.multimodal.common.internal.run;

import java.util.Locale;
import org.multimodal.common.Outcome;

/** The one implementation of {@link Outcome.Strategy}. */
public record Contribution(String name, long evaluations, long improvements, double gain) implements Outcome.Strategy {
    /** Returns this with one more evaluation, which has gained so much. An infinite gain has no size. */
    public Contribution plus(double more) {
        return new Contribution(
                name, evaluations + 1, improvements + (more != 0 ? 1 : 0), gain + (Double.isFinite(more) ? more : 0));
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%s: %d evaluations, %d improvements, gain %.4g", name, evaluations, improvements, gain);
    }
}
