package org.multimodal.common.internal.run;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.journal.Journal;
import org.multimodal.common.internal.journal.JournalException;
import org.multimodal.common.internal.journal.JournalSource;
import org.multimodal.common.internal.util.RandomScope;

/** Steps a search under its seed until the run ends, and reports its generations and its outcome. */
final class Driver<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private static final int MAX_IDLE_GENERATIONS = 100_000;
    /** How long a stream without a budget waits for a fitness that is not NaN. */
    private static final int MAX_NAN_EVALUATIONS = 10_000;

    private final @Nullable JournalSource<G> source;
    private final @Nullable Journal<G, C> journal;
    private final Run<G, C> run;
    private final Function<Run<G, C>, Search<G, C>> start;
    private @Nullable Search<G, C> search;
    private @Nullable Outcome<G, C> outcome;
    private ResultPopulation<G, C> population;
    private long generation;
    private int idleGenerations;
    private boolean started;

    Driver(Settings<G, C> settings, Function<Run<G, C>, Search<G, C>> start, EvolutionStart<G, C> first) {
        this.source = settings.journal();
        this.journal = open(settings);
        this.run = new Run<>(settings, first, journal);
        this.start = start;
        this.population = new ResultPopulation<>(run.ranking(), run.engine().populationSize());
        this.generation = first.generation();
    }

    private static <G extends Gene<?, G>, C extends Comparable<? super C>> @Nullable Journal<G, C> open(
            Settings<G, C> settings) {
        JournalSource<G> source = settings.journal();
        if (source == null) {
            return null;
        }
        try {
            return new Journal<>(source, settings.engine(), settings.seed(), settings.target());
        } catch (JournalException e) {
            long seed = settings.seed() != null ? settings.seed() : 0;
            throw new SearchException(
                    source.describe(e), e.getCause(), new RunOutcome<G, C>(List.of(), 0, StopReason.FAILED, seed));
        }
    }

    /** Runs a task, and then lets go of the journal. A stream does so after each result, as it may never go on. */
    private <T extends @Nullable Object> T holdingTheJournal(Supplier<T> task) {
        try {
            if (!started) {
                started = true;
                run.emit(new Event.Started<>(
                        run.seed(),
                        run.gate().remainingIfLimited(),
                        run.engine().optimize()));
            }
            return task.get();
        } finally {
            if (journal != null) {
                journal.release();
            }
        }
    }

    Outcome<G, C> runToEnd() {
        return holdingTheJournal(() -> {
            while (outcome == null) {
                advance(run.hasListeners());
            }
            return outcome;
        });
    }

    /** Returns the next generation, or null if the run has ended. */
    @Nullable
    EvolutionResult<G, C> next() {
        return holdingTheJournal(this::nextResult);
    }

    private @Nullable EvolutionResult<G, C> nextResult() {
        EvolutionResult<G, C> result = null;
        while (result == null && outcome == null) {
            result = advance(true);
            if (result == null && isHopelesslyNaN()) {
                throw failure(
                        Stop.failure("The fitness was NaN in all %d evaluations.".formatted(run.evaluations()), null));
            }
        }
        return result;
    }

    private boolean isHopelesslyNaN() {
        return outcome != null
                ? outcome.stopReason() == StopReason.ONLY_NAN
                : !run.gate().hasBudget() && run.evaluations() >= MAX_NAN_EVALUATIONS;
    }

    /** Runs one generation. There is no result while all is NaN, since Jenetics' collectors would rank that best. */
    private @Nullable EvolutionResult<G, C> advance(boolean report) {
        try {
            run.beginGeneration(generation);
            StopReason reason = RandomScope.call(run.random(), this::generationWithOneFitness)
                    .orElse(null);
            if (reason != null) {
                run.gate().close();
            }
            EvolutionResult<G, C> result = null;
            if (run.gate().hasMetANumber()) {
                result = report ? report() : null;
                generation++;
            }
            if (reason != null) {
                finish(run.gate().hasMetANumber() || reason == StopReason.INTERRUPTED ? reason : StopReason.ONLY_NAN);
            }
            return result;
        } catch (Stop stop) {
            throw failure(stop);
        } catch (JournalException e) {
            throw failure(Stop.failure(requireNonNull(source).describe(e), e.getCause()));
        } catch (RuntimeException e) {
            throw failure(Stop.failure("The search failed: " + e, e));
        }
    }

    private Optional<StopReason> generationWithOneFitness() {
        try {
            return generation(search == null);
        } catch (FitnessWatch.Changed changed) {
            run.forgetFitness();
            search = null;
            population = new ResultPopulation<>(run.ranking(), run.engine().populationSize());
            return step().or(() -> generation(false));
        }
    }

    /** Steps the search for as long as one generation of the user's engine takes, since limits count results. */
    private Optional<StopReason> generation(boolean first) {
        long before = run.evaluations();

        Optional<StopReason> reason = step();
        if (first
                && run.evaluations() > before
                && population.latest().size() >= run.engine().populationSize()) {
            return reason;
        }
        while (reason.isEmpty()
                && !run.generation().isBred()
                && run.evaluations() - before < run.engine().populationSize()) {
            reason = step();
        }
        return reason;
    }

    private Optional<StopReason> step() {
        long before = run.evaluations();
        long rejections = run.constraints().rejections();
        try {
            if (search == null) {
                search = start.apply(run);
            } else {
                search.step();
            }
            population.add(run.evaluations() > before ? run.gate().lastBatch() : List.of());
            population.add(search.population());
            run.watch().see(population.latest());
        } catch (Stop stop) {
            if (stop.reason() == StopReason.FAILED) {
                throw stop;
            }
            population.add(run.gate().lastBatch());
            return Optional.of(stop.reason());
        }
        requireActivity(run.evaluations() > before || run.constraints().rejections() > rejections);
        return Optional.ofNullable(run.gate().stopReason());
    }

    private void requireActivity(boolean active) {
        idleGenerations = active ? 0 : idleGenerations + 1;
        if (idleGenerations >= MAX_IDLE_GENERATIONS) {
            throw Stop.failure(
                    "The model evaluated nothing in %d generations in a row.".formatted(idleGenerations), null);
        }
    }

    private EvolutionResult<G, C> report() {
        ISeq<Phenotype<G, C>> members =
                population.next(requireNonNull(run.gate().reported()));
        EvolutionResult<G, C> result = run.generation().toResult(run.engine().optimize(), members);
        run.emit(new Event.Evolved<>(run.evaluations(), result));
        return result;
    }

    private void finish(StopReason reason) {
        run.gate().close();
        Phenotype<G, C> best = run.gate().best();
        List<Phenotype<G, C>> optima = best == null
                ? List.of()
                : search == null || run.gate().isConstant() ? List.of(best) : search.optima(best);
        outcome = new RunOutcome<>(optima, run.evaluations(), reason, run.seed());
        run.emit(new Event.Finished<>(outcome));
    }

    private SearchException failure(Stop stop) {
        RuntimeException fromListener = null;
        if (outcome == null) {
            try {
                finish(StopReason.FAILED);
            } catch (RuntimeException e) {
                fromListener = e;
            }
        }
        SearchException failure = new SearchException(
                String.valueOf(stop.getMessage()), stop.getCause(), requireNonNull(outcome), stop.genotype());
        if (fromListener != null) {
            failure.addSuppressed(fromListener);
        }
        return failure;
    }
}
