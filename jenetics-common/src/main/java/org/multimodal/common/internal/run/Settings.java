package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.calls.Brake;
import org.multimodal.common.internal.calls.Tolerance;
import org.multimodal.common.internal.calls.WholeBatches;
import org.multimodal.common.internal.calls.Workers;
import org.multimodal.common.internal.evaluation.Supply;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.journal.Journal;
import org.multimodal.common.internal.journal.JournalSource;
import org.multimodal.common.internal.table.Experiments;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.Require;

/** The options that every technique has, checked. {@code Technique.Builder} describes them. */
public record Settings<G extends Gene<?, G>, C extends Comparable<? super C>>(
        Engine<G, C> engine,
        @Nullable Long evaluations,
        @Nullable Duration timeLimit,
        @Nullable C target,
        @Nullable Long seed,
        @Nullable JournalSource<G> journal,
        @Nullable Integer workers,
        boolean tolerant,
        boolean noisy,
        boolean fronts,
        List<Genotype<G>> guesses,
        @Nullable Experiments<G> table,
        List<Consumer<? super Event<G, C>>> listeners) {
    /** Each worker is a thread. */
    private static final int MAX_WORKERS = 10_000;

    public Settings {
        if (evaluations != null) {
            Require.atLeast("evaluations", evaluations, 1);
        }
        if (timeLimit != null) {
            Require.that(timeLimit.compareTo(Duration.ZERO) > 0, "timeLimit", timeLimit, "positive");
        }
        if (target != null) {
            Require.that(!Ranking.isNaN(target), "target", target, "a number");
            Require.that(!Terms.isInfeasible(target), "target", target, "feasible");
            Require.that(
                    fronts || Terms.refusal(target) == null,
                    "target",
                    target,
                    "one objective and not several objectives");
            Require.that(
                    Terms.mismatch(target, engine.optimize(), null) == null,
                    "target",
                    target,
                    "of the engine's direction, " + engine.optimize());
        }
        if (workers != null) {
            Require.that(workers >= 1 && workers <= MAX_WORKERS, "workers", workers, "between 1 and " + MAX_WORKERS);
        }
        guesses = Guesses.fitted(guesses, engine.genotypeFactory());
        listeners = List.copyOf(listeners);
    }

    /** Returns settings with at most a budget and a seed. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Settings<G, C> of(
            Engine<G, C> engine, @Nullable Long evaluations, @Nullable Long seed) {
        return new Settings<>(
                engine, evaluations, null, null, seed, null, null, false, false, false, List.of(), null, List.of());
    }

    /** Returns the way to the fitness for one run, whose time starts now. */
    public Supply<G, C> supply(@Nullable Journal<G, C> opened) {
        Brake brake = new Brake(timeLimit);
        Tolerance tolerance = new Tolerance(
                tolerant, fronts, opened != null && opened.history().best() != null, brake);
        return new Supply<>(
                workers == null
                        ? new WholeBatches<>(engine, tolerance, brake)
                        : new Workers<>(engine, workers, tolerance, brake),
                brake,
                opened);
    }
}
