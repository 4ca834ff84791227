package org.multimodal.common.internal.journal;

import org.multimodal.common.internal.variables.Scale;

/** The value behind the empty cell of an idle variable, which matters once its condition has been widened. */
public final class Defaults {
    private Defaults() {}

    /** Returns what the fitness was given for one of the {@code Variables} while that was idle. */
    public static long of(Column column) {
        Scale scale = column instanceof Column.NamedReal real ? real.scale() : ((Column.Discrete) column).scale();
        return column.value(scale.gene(scale.middle()));
    }
}
