package org.multimodal.common.internal.run;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Failure;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.evaluation.Objectives;
import org.multimodal.common.internal.evaluation.Supply;
import org.multimodal.common.internal.journal.Journal;
import org.multimodal.common.internal.journal.JournalException;
import org.multimodal.common.internal.journal.JournalSource;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Vectors;

/** Steps a search under its seed until the run ends, and reports its generations and its outcome. */
final class Driver<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** How long a stream without a budget waits for a fitness that is not NaN, and any stream for a finite Vec. */
    private static final int MAX_NAN_EVALUATIONS = 10_000;

    private final Settings<G, C> settings;
    private final EvolutionStart<G, C> first;
    private final Function<Run<G, C>, Search<G, C>> start;
    private final @Nullable Journal<G, C> journal;
    private final Supply<G, C> supply;
    private final long seed;

    private Run<G, C> run;
    private @Nullable Search<G, C> search;
    private @Nullable Outcome<G, C> outcome;
    private ResultPopulation<G, C> population;
    private long generation;
    private boolean started;
    private boolean prepared;

    Driver(Settings<G, C> settings, Function<Run<G, C>, Search<G, C>> start, EvolutionStart<G, C> first) {
        this.settings = settings;
        this.first = first;
        this.start = start;
        this.journal = open(settings);
        this.supply = settings.supply(journal);
        this.seed = journal != null
                ? journal.seed()
                : settings.seed() != null
                        ? settings.seed()
                        : RandomRegistry.random().nextLong();
        this.run = Run.of(settings, first, supply, seed);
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
            throw new SearchException(source.describe(e), e.getCause(), RunOutcome.<G, C>failed(List.of(), 0, seed));
        }
    }

    /** Runs a task, and then lets go of the threads and the journal: a stream may never be asked to go on. */
    private <T extends @Nullable Object> T thenRest(Supplier<T> task) {
        try {
            return supply.withTheTurn(() -> {
                announce();
                return task.get();
            });
        } catch (RuntimeException | Error e) {
            supply.brake().fail(e);
            throw e;
        } finally {
            if (search != null) {
                search.rest();
            }
            supply.rest();
        }
    }

    private void announce() {
        if (!started) {
            started = true;
            run.emit(new Event.Started<>(
                    seed, run.gate().remainingIfLimited(), run.engine().optimize()));
            if (settings.timeLimit() != null) {
                run.emit(new Event.TimeLimited<>(settings.timeLimit()));
            }
        }
    }

    Outcome<G, C> runToEnd() {
        return thenRest(() -> {
            while (outcome == null) {
                advance(false);
            }
            return outcome;
        });
    }

    /** Returns the next generation, or null if the run has ended. */
    @Nullable
    EvolutionResult<G, C> next() {
        return thenRest(this::nextResult);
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
    private @Nullable EvolutionResult<G, C> advance(boolean streamed) {
        try {
            run.begin(generation, streamed);
            StopReason reason = RandomScope.call(run.random(), this::generationWithOneFitness)
                    .orElse(null);
            if (reason != null) {
                reason = conclude(reason);
            }
            if (streamed || reason != null) {
                supply.flush();
            }
            EvolutionResult<G, C> result = null;
            if (hasAResult(reason != null)) {
                result = reports() ? report() : null;
                generation++;
            }
            if (reason != null) {
                finish(reason);
            }
            return result;
        } catch (Supply.Diverged e) {
            goOnFromTheJournal();
            return null;
        } catch (Stop stop) {
            throw failure(stop);
        } catch (JournalException e) {
            throw failure(Stop.failure(requireNonNull(settings.journal()).describe(e), e.getCause()));
        } catch (RuntimeException e) {
            throw failure(Stop.failure(explain(e), e));
        }
    }

    private boolean hasAResult(boolean isLast) {
        return run.gate().hasMetANumber() && (isLast || !awaitsAFinitePoint());
    }

    /** A collector of a Pareto set would keep an infinite objective for good, since nothing dominates that. */
    private boolean awaitsAFinitePoint() {
        Objectives<G, C> objectives = run.gate().objectives();
        return objectives.areSeveral()
                && objectives.front().size() == 0
                && Vectors.isVec(requireNonNull(run.gate().best()).fitness())
                && run.evaluations() < MAX_NAN_EVALUATIONS;
    }

    /** The JDK's sort notices an order that contradicts itself, but does not say whose it is. */
    private static String explain(RuntimeException thrown) {
        return String.valueOf(thrown.getMessage()).startsWith("Comparison method violates")
                ? "The fitness's compareTo is no total order, as happens if it compares several objectives."
                : "The search failed: " + thrown;
    }

    /** Begins a new search, which counts all that the journal has and starts from its best rows. */
    private void goOnFromTheJournal() {
        requireNonNull(journal).restart();
        run = Run.of(settings, first, supply, seed);
        search = null;
        prepared = false;
    }

    private Optional<StopReason> generationWithOneFitness() {
        try {
            return generation(search == null);
        } catch (FitnessWatch.Changed changed) {
            supply.brake().fail(changed);
            if (search != null) {
                search.finish();
            }
            supply.brake().forgive(FitnessWatch.Changed.class);
            run.forgetFitness();
            search = null;
            population = new ResultPopulation<>(run.ranking(), run.engine().populationSize());
            return step().or(() -> generation(false));
        }
    }

    /** Steps the search for as long as one generation of the user's engine takes, since limits count results. */
    private Optional<StopReason> generation(boolean isFirst) {
        long before = run.evaluations();
        Optional<StopReason> reason = step();
        if (isFirst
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
        try {
            run.step(this::startOrStep);
            population.add(run.evaluations() > before ? run.gate().lastBatch() : List.of(), reports());
            population.show(requireNonNull(search).population());
            run.watch().see(population.latest());
        } catch (Stop stop) {
            if (stop.reason() == StopReason.FAILED) {
                throw stop;
            }
            population.add(run.gate().lastBatch(), reports());
            return Optional.of(stop.reason());
        }
        return Optional.ofNullable(run.gate().stopReason());
    }

    private void startOrStep() {
        if (!prepared) {
            run.prepare();
            prepared = true;
        }
        if (search == null) {
            search = start.apply(run);
        } else {
            search.step();
        }
    }

    /** Ends the search, and returns the reason to report. */
    private StopReason conclude(StopReason reason) {
        if (search != null) {
            search.finish();
        }
        // An island that played ahead may have seen a change which comes too late for this run.
        supply.brake().forgive(FitnessWatch.Changed.class);
        supply.brake().throwIfFailed();
        Gate<G, C> gate = run.gate();
        gate.close();
        if (gate.hasMetANumber() || reason == StopReason.INTERRUPTED || gate.evaluations() == 0) {
            return reason;
        }
        Failure failure = gate.firstFailure();
        if (failure != null && gate.failures() == gate.evaluations()) {
            throw failure.toStop("All %d evaluations failed. ".formatted(gate.failures()));
        }
        return StopReason.ONLY_NAN;
    }

    private boolean reports() {
        return run.isStreamed() || run.hasListeners();
    }

    private EvolutionResult<G, C> report() {
        Gate<G, C> gate = run.gate();
        Phenotype<G, C> best = requireNonNull(gate.reported());
        ISeq<Phenotype<G, C>> members = gate.objectives().areSeveral()
                ? population.next(best, gate.objectives().front())
                : population.next(best);
        EvolutionResult<G, C> result = run.generation().toResult(run.engine().optimize(), members);
        run.emit(new Event.Evolved<>(run.evaluations(), result));
        return result;
    }

    private void finish(StopReason reason) {
        Gate<G, C> gate = run.gate();
        gate.close();
        Phenotype<G, C> best = gate.reported();
        Findings<G, C> findings = search == null || best == null ? null : search.findings();
        outcome = RunOutcome.of(run, best, findings, reason, seed, run.skippedRows());
        run.emit(new Event.Finished<>(outcome));
    }

    private SearchException failure(Stop stop) {
        supply.brake().fail(stop);
        List<RuntimeException> fromListeners = new ArrayList<>();
        if (search != null) {
            quietly(search::finish, fromListeners);
        }
        quietly(supply::flush, fromListeners);
        if (outcome == null) {
            Throwable cause = stop.getCause() != null ? stop.getCause() : new IllegalStateException(stop.getMessage());
            quietly(
                    () -> run.emit(new Event.Failed<>(run.evaluations(), Optional.ofNullable(stop.genotype()), cause)),
                    fromListeners);
            quietly(() -> finish(StopReason.FAILED), fromListeners);
        }
        Outcome<G, C> reached = outcome != null
                ? outcome
                : RunOutcome.failed(Stream.ofNullable(run.gate().reported()).toList(), run.evaluations(), seed);
        SearchException failure =
                new SearchException(String.valueOf(stop.getMessage()), stop.getCause(), reached, stop.genotype());
        fromListeners.forEach(failure::addSuppressed);
        return failure;
    }

    private static void quietly(Runnable task, List<RuntimeException> thrown) {
        try {
            task.run();
        } catch (RuntimeException e) {
            thrown.add(e);
        }
    }
}
