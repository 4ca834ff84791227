package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.journal.JournalSource;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.Require;

/** The options that every technique has, checked. */
public record Settings<G extends Gene<?, G>, C extends Comparable<? super C>>(
        Engine<G, C> engine,
        @Nullable Long evaluations,
        @Nullable C target,
        @Nullable Long seed,
        @Nullable JournalSource<G> journal,
        List<Consumer<? super Event<G, C>>> listeners) {
    public Settings {
        if (evaluations != null) {
            Require.atLeast("evaluations", evaluations, 1);
        }
        if (target != null) {
            Require.that(!Ranking.isNaN(target), "target", target, "a number");
        }
        listeners = List.copyOf(listeners);
    }
}
