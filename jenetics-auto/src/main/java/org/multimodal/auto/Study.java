package org.multimodal.auto;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.RetryConstraint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.study.Desk;
import org.multimodal.common.Event;
import org.multimodal.common.Fit;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.internal.table.Experiments;
import org.multimodal.common.internal.util.Require;
import org.multimodal.common.internal.util.SearchProblem;

/**
 * The search of {@link Auto}, for evaluations that are made elsewhere and perhaps days later. You ask it for trials,
 * and tell it their results:
 *
 * <pre>{@code
 * try (Study<Values, Double> study =
 *         Study.builder(variables, Optimize.MINIMUM).evaluations(96).journal(path).build()) {
 *     List<Study.Trial<Values>> plate = study.ask(8);
 *     study.tell(plate.get(0).number(), 17.3);
 * }
 * }</pre>
 *
 * <p>Several threads may use one study. A call that is refused with an {@link IllegalArgumentException} changes
 * nothing. If the journal cannot be used, or no point passes the constraint, a call throws a {@link SearchException}.
 *
 * @param <T> the type of a decoded point
 * @param <C> the fitness type
 */
public final class Study<T, C extends Comparable<? super C>> implements AutoCloseable {

    private final StudyLink<T, ?, C> link;
    private final String journal;
    private boolean closed;

    /** A point that waits for its result.
     *
     * @param <T> the type of a decoded point
     */
    public interface Trial<T> {
        /** {@return its number, which counts from 1 and is never used again} */
        long number();

        /** {@return the point to evaluate} */
        T value();
    }

    /** A result of a study. Only this library implements it, and later releases may add methods.
     *
     * @param <T> the type of a decoded point
     * @param <C> the fitness type
     */
    public interface Result<T, C> {
        /** {@return the point} */
        T value();

        /** {@return its fitness, which under noise is the mean of its repeats} */
        C fitness();

        /** {@return the standard error of that mean} It is NaN for a single noisy result, and 0 without noise. */
        double standardError();
    }

    private Study(StudyLink<T, ?, C> link, String journal) {
        this.link = link;
        this.journal = journal;
    }

    /**
     * {@return a builder of a study}
     *
     * @param codec whose genotypes have a fixed shape, of numbers, bits, characters or items of permutations
     * @param optimize the direction
     * @param <T> the type of a decoded point
     * @param <G> the gene type
     */
    public static <T, G extends Gene<?, G>> Builder<T, G> builder(Codec<T, G> codec, Optimize optimize) {
        return new Builder<>(requireNonNull(codec, "codec"), requireNonNull(optimize, "optimize"));
    }

    /**
     * {@return new trials, which differ from all earlier ones unless the study is noisy} There are fewer than asked for
     * only at the end of the budget or of the space. Pending trials count against the budget.
     *
     * @param count from 1 to 10,000
     */
    public List<Trial<T>> ask(int count) {
        Require.that(count >= 1 && count <= 10_000, "The count of ask", count, "between 1 and 10,000");
        return call(() -> link.ask(count));
    }

    /**
     * Takes the result of a trial. Telling the same result again is harmless.
     *
     * @param number that of a pending trial
     * @param fitness of the same class as the earlier results
     */
    public void tell(long number, C fitness) {
        requireNonNull(fitness, "fitness");
        run(() -> link.desk().tell(number, fitness));
    }

    /**
     * Replaces a result that was told wrongly, or a failure. A new search then starts from all results and pending
     * trials, and the listeners hear of those again.
     *
     * @param number that of a trial that has been told
     * @param fitness of the same class as the earlier results
     */
    public void amend(long number, C fitness) {
        requireNonNull(fitness, "fitness");
        run(() -> link.desk().amend(number, fitness));
    }

    /**
     * Notes that a trial has given no result. It counts against the budget, and the search keeps away from it.
     *
     * @param number that of a pending trial
     */
    public void tellFailed(long number) {
        run(() -> link.desk().tell(number, null));
    }

    /**
     * Takes back a trial that will not be run. It costs nothing.
     *
     * @param number that of a pending trial
     */
    public void withdraw(long number) {
        run(() -> link.desk().withdraw(number));
    }

    /**
     * {@return a pending trial at a point of your own} It counts against the budget, and is taken even if that is
     * spent.
     *
     * @param value a valid point, which the study's codec must be able to encode
     */
    public Trial<T> add(T value) {
        return call(() -> link.add(requireNonNull(value, "value")));
    }

    /** {@return the trials that wait for their results, oldest first} */
    public List<Trial<T>> pending() {
        return call(link::pending);
    }

    /** {@return the best result so far, if there is one} This also works after {@link #close()}. */
    public synchronized Optional<Result<T, C>> best() {
        return link.results(Outcome::optima).stream().findFirst();
    }

    /** {@return the results that no other one dominates, as {@link Outcome#front()} has them} */
    public synchronized List<Result<T, C>> front() {
        return link.results(Outcome::front);
    }

    /**
     * {@return some results of the front that are spread evenly over it}
     *
     * @param count at least 1
     */
    public synchronized List<Result<T, C>> front(int count) {
        return link.results(outcome -> outcome.front(count));
    }

    /** {@return how well the parameters of the best are known, if the results are {@code Residuals}} */
    public synchronized Fit fit() {
        return link.desk().outcome().fit();
    }

    /**
     * Writes the pending trials as a CSV table, with an empty column for their results. What has been typed into the
     * file's rows that have no result yet is kept, and the file is replaced in one step.
     *
     * @param table a new file, or a table of this study whose results have all been taken
     * @throws IOException if the file cannot be written
     */
    public synchronized void writePending(Path table) throws IOException {
        requireOpen();
        link.desk().writePending(requireNonNull(table, "table"));
    }

    /**
     * Takes the results of a table that {@link #writePending} has written, as a spreadsheet has saved it. A row without
     * a whole result stays pending, and one without a number is a point of your own. The settings count as they stand
     * in the table. If one row is at fault, none is taken.
     *
     * @param table the file, which is not changed
     * @return how many results were new
     */
    public int tellFrom(Path table) {
        return call(() -> link.desk().tellFrom(requireNonNull(table, "table")));
    }

    /** Tells the listeners that the study is finished for now, and lets go of the journal. */
    @Override
    public synchronized void close() {
        if (!closed) {
            try {
                run(link.desk()::close);
            } finally {
                closed = true;
            }
        }
    }

    private void run(Runnable task) {
        call(() -> {
            task.run();
            return true;
        });
    }

    private synchronized <R> R call(Supplier<R> task) {
        requireOpen();
        return Desk.explained(task, journal, link.desk()::outcome);
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The study is closed.");
        }
    }

    /**
     * The options of a {@link Study}. Give the same ones each time that it is opened.
     *
     * @param <T> the type of a decoded point
     * @param <G> the gene type
     */
    public static final class Builder<T, G extends Gene<?, G>> {
        /** So many of the best rows of a table are kept, however wide it is. */
        private static final int LEAST_ROWS = 50;

        private final Codec<T, G> codec;
        private final Optimize optimize;
        private final List<Consumer<?>> listeners = new ArrayList<>();
        private List<Genotype<G>> guesses = List.of();
        private @Nullable Constraint<G, ?> constraint;
        private @Nullable Long evaluations;
        private @Nullable Long seed;
        private @Nullable Path journal;
        private @Nullable Path table;
        private boolean noisy;

        private Builder(Codec<T, G> codec, Optimize optimize) {
            this.codec = codec;
            this.optimize = optimize;
        }

        /**
         * Sets the budget, by which the search plans. Without one, the study has no end.
         *
         * @param evaluations the number of trials, at least 1
         * @return this builder
         */
        public Builder<T, G> evaluations(long evaluations) {
            this.evaluations = evaluations;
            return this;
        }

        /**
         * Makes the same calls give the same trials. By default a study takes the seed of its journal, or draws one.
         *
         * @param seed any number
         * @return this builder
         */
        public Builder<T, G> seed(long seed) {
            this.seed = seed;
            return this;
        }

        /**
         * Keeps the whole study in a file, and goes on from what that holds. A call that has returned is on the disk.
         * The fitness must be one that the journal of a run takes.
         *
         * @param file in a folder that exists. It is locked while the study is open.
         * @return this builder
         */
        public Builder<T, G> journal(Path file) {
            this.journal = requireNonNull(file, "file");
            return this;
        }

        /**
         * Says that the results may be random. Some trials then repeat earlier ones, as with {@link
         * Auto.Builder#noisy()}.
         *
         * @return this builder
         */
        public Builder<T, G> noisy() {
            this.noisy = true;
            return this;
        }

        /**
         * Sets guesses, which become the first trials.
         *
         * @param genotypes of the codec's shape and within its bounds
         * @return this builder
         */
        public Builder<T, G> startFrom(Iterable<Genotype<G>> genotypes) {
            this.guesses = StreamSupport.stream(genotypes.spliterator(), false)
                    .map(guess -> requireNonNull(guess, "guess"))
                    .toList();
            return this;
        }

        /**
         * Starts from a table of earlier experiments, which cost nothing. Its results count as {@code Double}, or as
         * {@code Constrained} if it has terms. A table without a column "fitness" is read once the first result has
         * shown its columns. A row without a result is a guess. From the journal of another study, all results and
         * pending trials carry over.
         *
         * @param file a table or a journal, as for {@link org.multimodal.common.Technique.Builder#startFrom(Path)}
         * @return this builder
         */
        public Builder<T, G> startFrom(Path file) {
            this.table = requireNonNull(file, "file");
            return this;
        }

        /**
         * Lets only points that pass a constraint become trials.
         *
         * @param constraint as for an engine
         * @param <C> the fitness type
         * @return this builder
         */
        public <C extends Comparable<? super C>> Builder<T, G> constraint(Constraint<G, C> constraint) {
            this.constraint = requireNonNull(constraint, "constraint");
            return this;
        }

        /**
         * Adds a listener. It hears of all earlier results when the study is opened, and of the outcome when it is
         * closed.
         *
         * @param listener called on the thread that has called the study
         * @param <C> the fitness type
         * @return this builder
         */
        public <C extends Comparable<? super C>> Builder<T, G> listener(Consumer<? super Event<G, C>> listener) {
            listeners.add(requireNonNull(listener, "listener"));
            return this;
        }

        /**
         * Opens the study.
         *
         * @param <C> the fitness type
         * @return the study, which is to be closed
         * @throws IllegalArgumentException if an option is out of range, or the codec's genotype is not supported
         * @throws SearchException if the journal is damaged, of another problem or in use
         */
        public <C extends Comparable<? super C>> Study<T, C> build() {
            String name = String.valueOf(journal);
            return new Study<>(StudyLink.<T, G, C>open(codec, this::options, name), name);
        }

        @SuppressWarnings("unchecked") // The fitness type is known only now, as the caller of build() names it.
        private <C extends Comparable<? super C>> Desk.Options<G, C> options() {
            SearchProblem<G, C> problem = new SearchProblem<>(
                    codec.encoding(),
                    optimize,
                    constraint == null ? RetryConstraint.of(codec.encoding()) : (Constraint<G, C>) constraint);
            return new Desk.Options<>(
                    problem,
                    evaluations,
                    seed,
                    journal,
                    noisy,
                    guesses,
                    table == null ? null : Experiments.read(table, problem, LEAST_ROWS, journal),
                    listeners.stream()
                            .<Consumer<? super Event<G, C>>>map(listener -> (Consumer<? super Event<G, C>>) listener)
                            .toList());
        }
    }
}
