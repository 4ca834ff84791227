package org.multimodal.common;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInit;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.engine.EvolutionStream;
import io.jenetics.engine.EvolutionStreamable;
import io.jenetics.util.RandomRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.islands.Islands;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.JournalSource;
import org.multimodal.common.internal.run.Needs;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;
import org.multimodal.common.internal.run.Settings;
import org.multimodal.common.internal.run.Streams;
import org.multimodal.common.internal.table.Experiments;

/**
 * A search that wraps an {@link Engine}. Use it as a stream, like any engine, or run it to a budget:
 *
 * <pre>{@code
 * Phenotype<DoubleGene, Double> best = Eism.of(engine).stream()
 *     .limit(2_000)
 *     .collect(EvolutionResult.toBestPhenotype());
 *
 * Outcome<DoubleGene, Double> outcome = Eism.builder(engine).evaluations(50_000).seed(42).build().run();
 * }</pre>
 *
 * <p>A technique is immutable: each stream and each run has its own state and its own budget. A stream is lazy and
 * sequential. Each of its results is one generation of one population, together with the best phenotype so far.
 *
 * <p>This class and its builder are not meant to be extended outside this project.
 *
 * @param <G> the gene type
 * @param <C> the fitness type
 */
public abstract class Technique<G extends Gene<?, G>, C extends Comparable<? super C>>
        implements EvolutionStreamable<G, C> {
    private final Streams<G, C> streams;

    /**
     * Creates a technique.
     *
     * @param builder the source of the common options
     * @param search starts the search of one run
     */
    protected Technique(Builder<G, C, ?> builder, Function<Run<G, C>, Search<G, C>> search) {
        this(builder, search, Needs.of(builder.engine));
    }

    /**
     * Creates a technique whose batches are not those of the engine.
     *
     * @param builder the source of the common options
     * @param search starts the search of one run, or of one island
     * @param needs what the search needs of its run
     */
    protected Technique(Builder<G, C, ?> builder, Function<Run<G, C>, Search<G, C>> search, Needs needs) {
        JournalSource<G> journal = builder.journal == null
                ? null
                : new JournalSource<>(builder.journal, Columns.of(builder.engine.genotypeFactory()), needs.noisy());
        Settings<G, C> settings = new Settings<>(
                builder.engine,
                builder.evaluations,
                builder.timeLimit,
                builder.target,
                builder.seed,
                journal,
                builder.workers,
                builder.tolerant,
                needs.noisy(),
                needs.fronts(),
                builder.guesses,
                builder.table == null ? null : Experiments.read(builder.table, builder.engine, builder.journal),
                builder.listeners);
        this.streams = new Streams<>(settings, run -> Islands.start(run, search, needs));
    }

    /**
     * Searches until the budget or the time is spent, the target is reached or the thread is interrupted.
     *
     * @return the result
     * @throws IllegalStateException if neither a budget nor a time limit is set
     * @throws SearchException if the fitness function throws, no point satisfies the constraint, or the journal fails
     */
    public final Outcome<G, C> run() {
        return streams.run();
    }

    @Override
    public final EvolutionStream<G, C> stream(Supplier<EvolutionStart<G, C>> start) {
        return streams.stream(start);
    }

    @Override
    public final EvolutionStream<G, C> stream(EvolutionInit<G> init) {
        return streams.stream(init);
    }

    /**
     * The options that every technique has. Values are checked by {@link #build()}.
     *
     * @param <G> the gene type
     * @param <C> the fitness type
     * @param <B> the type of the technique's own builder
     */
    public abstract static class Builder<
            G extends Gene<?, G>, C extends Comparable<? super C>, B extends Builder<G, C, B>> {
        private final Engine<G, C> engine;
        private final List<Consumer<? super Event<G, C>>> listeners = new ArrayList<>();
        private @Nullable Long evaluations;
        private @Nullable Duration timeLimit;
        private @Nullable Integer workers;
        private boolean tolerant;
        private List<Genotype<G>> guesses = List.of();
        private @Nullable C target;
        private @Nullable Long seed;
        private @Nullable Path journal;
        private @Nullable Path table;

        /**
         * Creates a builder.
         *
         * @param engine the engine to wrap
         */
        protected Builder(Engine<G, C> engine) {
            this.engine = requireNonNull(engine, "engine");
        }

        /**
         * Sets the budget. The fitness function is called exactly this often, unless the run ends for another reason.
         * With neither this nor a {@link #timeLimit}, a stream is endless, and {@link Technique#run()} is refused.
         *
         * @param evaluations the number of calls, at least 1
         * @return this builder
         */
        public final B evaluations(long evaluations) {
            this.evaluations = evaluations;
            return self();
        }

        /**
         * Sets a budget of time, alone or beside {@link #evaluations}. No evaluation starts after it, and those under
         * way are awaited and kept. The time counts from the start of the run, or from a stream's first result being
         * asked for.
         *
         * @param limit a positive time
         * @return this builder
         */
        public final B timeLimit(Duration limit) {
            this.timeLimit = requireNonNull(limit, "limit");
            return self();
        }

        /**
         * Keeps up to so many evaluations under way at once. Each is a call of the engine's evaluator with one member,
         * from a thread of the run's own, so the evaluator must allow concurrent calls and its executor must have as
         * many threads. Several searches then run side by side. One seed and one number of workers give one result.
         *
         * @param workers from 1 to 10,000
         * @return this builder
         */
        public final B workers(int workers) {
            this.workers = workers;
            return self();
        }

        /**
         * Lets a run go on when the fitness function throws an exception. That point ranks worst and counts against the
         * budget, and {@link Outcome#failures()} tells how many there were. A run still fails on an {@link Error}, or
         * if its first 100 evaluations all throw.
         *
         * @return this builder
         */
        public final B tolerateFailures() {
            this.tolerant = true;
            return self();
        }

        /**
         * Sets guesses. They are evaluated first and searched around, and the search still covers the whole space.
         *
         * @param genotypes of the engine's shape and within its bounds, such as {@code codec.encode(x)} returns
         * @return this builder
         */
        public final B startFrom(Iterable<Genotype<G>> genotypes) {
            this.guesses = StreamSupport.stream(genotypes.spliterator(), false)
                    .map(guess -> requireNonNull(guess, "guess"))
                    .toList();
            return self();
        }

        /**
         * Starts from a CSV file of earlier experiments, or from a journal. {@link #build()} reads it, and nothing
         * changes it. A row with a result in the column "fitness" is a known point, which costs no evaluation. A row
         * without one is a guess.
         *
         * <p>The heading must name each variable, as {@link Variables} does or else as x1, x2 and so on. Other columns
         * are ignored. Rows outside the bounds are skipped, with a warning in the log, and {@link
         * Outcome#skippedRows()} counts them. Where the file is ambiguous, {@code build()} names the line, the column
         * and the cause. Only the first evaluation shows
         * whether the fitness has names or several objectives. If it has, the run reads the file again for their
         * columns.
         *
         * @param file the table, as a spreadsheet or a program has saved it
         * @return this builder
         */
        public final B startFrom(Path file) {
            this.table = requireNonNull(file, "file");
            return self();
        }

        /**
         * Ends a run after the first batch that holds a fitness at least as good as this one, in each objective if
         * there are several.
         *
         * @param target the fitness that is good enough
         * @return this builder
         */
        public final B target(C target) {
            this.target = requireNonNull(target, "target");
            return self();
        }

        /**
         * Makes every run give the same result, on any number of threads. By default each run draws a seed from
         * {@link RandomRegistry}. Random numbers that the fitness function draws there never disturb the search, but
         * are themselves seeded only if it runs on a thread of the run, as with {@code executor(Runnable::run)}.
         *
         * @param seed any number
         * @return this builder
         */
        public final B seed(long seed) {
            this.seed = seed;
            return self();
        }

        /**
         * Appends each evaluation to a CSV file. If the file exists, the search replays it without calling the fitness
         * function, goes on from there, and ends as an uninterrupted run does. Replayed evaluations count against the
         * budget. Without a {@link #seed}, a run takes the journal's.
         *
         * <p>A search that asks for other points, because its budget, its options or the release have changed, counts
         * all of the file against its budget and goes on from the best rows. A journal cannot tell that the fitness
         * function has changed: start a new file then.
         *
         * <p>The genes must be numbers, bits, characters or the elements of a permutation, and the fitness {@link
         * Constrained}, {@link Residuals}, a {@code Vec} of doubles, ints or longs, or one of the JDK's immutable
         * numbers. A file that is damaged, of another problem or in use is left as it is, and the run throws a {@link
         * SearchException}.
         *
         * @param file the journal, in a folder that exists
         * @return this builder
         */
        public final B journal(Path file) {
            this.journal = requireNonNull(file, "file");
            return self();
        }

        /**
         * Adds a listener for the {@linkplain Event events} of every run.
         *
         * @param listener called on the thread that runs the search
         * @return this builder
         */
        public final B listener(Consumer<? super Event<G, C>> listener) {
            listeners.add(requireNonNull(listener, "listener"));
            return self();
        }

        /**
         * Builds the technique. Later changes to this builder do not affect it.
         *
         * @return the technique
         * @throws IllegalArgumentException if an option is out of range, or the engine's genotype is not supported
         */
        public abstract Technique<G, C> build();

        /** {@return the engine to wrap} */
        protected final Engine<G, C> engine() {
            return engine;
        }

        /** {@return whether a budget is set} */
        protected final boolean hasBudget() {
            return evaluations != null;
        }

        @SuppressWarnings("unchecked") // Every builder names itself as B.
        private B self() {
            return (B) this;
        }
    }
}
