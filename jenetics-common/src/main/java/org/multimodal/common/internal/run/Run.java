package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.calls.Answer;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.evaluation.Ledger;
import org.multimodal.common.internal.evaluation.SearchContext;
import org.multimodal.common.internal.evaluation.Supply;
import org.multimodal.common.internal.journal.History;
import org.multimodal.common.internal.util.SearchProblem;

/** The context of a search that evaluates its own points: it also has an engine, a gate and a start population. */
public final class Run<G extends Gene<?, G>, C extends Comparable<? super C>> extends SearchContext<G, C> {
    private static final int MAX_IDLE_STEPS = 100_000;

    private final Settings<G, C> settings;
    private final Supply<G, C> supply;
    private final Place place;
    private final Gate<G, C> gate;
    private final FitnessWatch<G, C> watch;

    private ISeq<Phenotype<G, C>> startPopulation;
    private @Nullable Start<G, C> start;
    private boolean streamed = true;
    private int idleSteps;

    /** Is told what happens in a run. */
    public interface Observer<G extends Gene<?, G>, C extends Comparable<? super C>> {
        void on(Event<G, C> event);

        default void paid(List<Answer<G, C>> answers) {}
    }

    private Run(Settings<G, C> settings, EvolutionStart<G, C> start, Supply<G, C> supply, long seed, Part<G, C> part) {
        super(
                SearchProblem.of(settings.engine()),
                settings.noisy(),
                seed,
                settings.listeners().isEmpty() ? null : part.observer()::on);
        beginGeneration(start.generation());
        this.settings = settings;
        this.supply = supply;
        this.place = part.place();
        this.startPopulation = start.population();
        this.gate = new Gate<>(
                this,
                part.budget(),
                settings.target(),
                supply,
                part.mode(),
                this::requireSameFitness,
                part.observer()::paid);
        History<G, C> history = supply.history();
        this.watch = new FitnessWatch<>(
                this,
                Stream.concat(startPopulation.stream(), Stream.ofNullable(history == null ? null : history.best()))
                        .toList());
    }

    /** What sets an island's run apart from the whole. */
    public record Part<G extends Gene<?, G>, C extends Comparable<? super C>>(
            Place place, @Nullable Long budget, Supply.Mode mode, Observer<G, C> observer) {}

    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Run<G, C> of(
            Settings<G, C> settings, EvolutionStart<G, C> start, Supply<G, C> supply, long seed) {
        Observer<G, C> listeners = event -> settings.listeners().forEach(listener -> listener.accept(event));
        History<G, C> history = supply.history();
        long mixed = Seeds.of(seed, start, history == null ? 0 : history.earlierCount());
        return new Run<>(
                settings,
                start,
                supply,
                mixed,
                new Part<>(Place.ALONE, settings.evaluations(), Supply.Mode.ALONE, listeners));
    }

    /** Returns the run of an island, which has a gate of its own before the same supply. */
    public Run<G, C> island(List<Phenotype<G, C>> members, long seed, Part<G, C> part) {
        Run<G, C> island = new Run<>(
                settings, EvolutionStart.of(ISeq.of(members), generation().number()), supply, seed, part);
        if (start != null) {
            start.offerResults(island);
            island.start = start;
        }
        return island;
    }

    /** Takes in what is known before the search starts. */
    void prepare() {
        start = new Start<>(this, settings);
        startPopulation = startPopulation.append(start.gather());
    }

    /** Runs a step of the search, and throws if it has long been neither evaluating nor trying to. */
    public void step(Runnable step) {
        long before = evaluations() + constraints().rejections();
        step.run();
        idleSteps = evaluations() + constraints().rejections() > before ? 0 : idleSteps + 1;
        if (idleSteps >= MAX_IDLE_STEPS) {
            throw Stop.failure("The model evaluated nothing in %d generations in a row.".formatted(idleSteps), null);
        }
    }

    public Supply<G, C> supply() {
        return supply;
    }

    public Place place() {
        return place;
    }

    /** Tells whether the start population holds guesses, whose surroundings have not been searched. */
    public boolean hasGuesses() {
        return !settings.guesses().isEmpty() || settings.table() != null;
    }

    /** Returns how many rows of the table it cannot use. */
    long skippedRows() {
        return start != null
                ? start.skippedRows()
                : settings.table() == null ? 0 : settings.table().skipped();
    }

    /** Returns how many evaluations can be under way at once. */
    public int workers() {
        return settings.workers() == null ? 1 : settings.workers();
    }

    /** Tells whether results go to a stream, whose reader may never ask for the next one. */
    public boolean isStreamed() {
        return streamed;
    }

    public Engine<G, C> engine() {
        return settings.engine();
    }

    /** Returns the members that the stream was started with, unchecked and perhaps unevaluated. */
    public ISeq<Phenotype<G, C>> startPopulation() {
        return startPopulation;
    }

    /**
     * Returns the valid points whose fitness was known before the search started, best first: a table's rows, the best
     * of a journal's earlier searches, and the guesses. Each call builds the list anew, and it may be long.
     */
    public List<Phenotype<G, C>> known() {
        return start == null ? List.of() : start.known();
    }

    @Override
    public Ledger<G, C> ledger() {
        return gate;
    }

    public Gate<G, C> gate() {
        return gate;
    }

    public long evaluations() {
        return gate.evaluations();
    }

    /** An island leaves the asking to the whole run: with no evaluated member to show, it would swallow the answer. */
    public void requireSameFitness() {
        if (place.equals(Place.ALONE)) {
            watch.poll();
        }
    }

    FitnessWatch<G, C> watch() {
        return watch;
    }

    /** Begins anew with another fitness function, from members that have lost their old values. */
    void forgetFitness() {
        startPopulation = Stream.concat(
                        gate.best() != null
                                ? Stream.of(gate.best())
                                : startPopulation.stream()
                                        .filter(Phenotype::isEvaluated)
                                        .min(ranking().bestFirst())
                                        .stream(),
                        watch.survivors().stream())
                .map(Phenotype::genotype)
                .distinct()
                .map(genotype -> Phenotype.<G, C>of(genotype, generation().number()))
                .collect(ISeq.toISeq());
        gate.forget();
        start = null;
    }

    /** Begins a generation. */
    public void begin(long number, boolean isStreamed) {
        streamed = isStreamed;
        beginGeneration(number);
    }
}
