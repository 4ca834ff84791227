package org.multimodal.auto.internal.study;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.RandomRegistry;
import java.io.IOException;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.schedule.Part;
import org.multimodal.auto.internal.search.Optimizer;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.internal.calls.Failure;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.JournalSource;
import org.multimodal.common.internal.run.Settings;
import org.multimodal.common.internal.studies.StudyEvent;
import org.multimodal.common.internal.studies.StudyJournal;
import org.multimodal.common.internal.table.Experiments;
import org.multimodal.common.internal.table.TableRows;
import org.multimodal.common.internal.table.TrialSheet;
import org.multimodal.common.internal.util.Require;

/** Serves the requests of a study, in genotypes. One thread at a time may call it. */
public final class Desk<G extends Gene<?, G>, C extends Comparable<? super C>> {

    private final Settings<G, C> settings;
    private final Columns<G> columns;
    private final @Nullable StudyJournal journal;
    private final long seed;
    private final Log<G, C> history;
    private final List<long[]> guesses = new ArrayList<>();

    /** Opens a study. The settings' engine has only a factory, a direction and a constraint to give. */
    public Desk(Settings<G, C> settings, Space<G> space) {
        this.settings = settings;
        this.columns = Columns.of(settings.engine().genotypeFactory());
        JournalSource<G> source = settings.journal();
        long given = settings.seed() != null
                ? settings.seed()
                : RandomRegistry.random().nextLong();
        StudyJournal opened = source == null
                ? null
                : new StudyJournal(source.path(), columns, settings.engine().optimize(), given);
        long own = opened == null || settings.seed() != null ? given : opened.seed();
        this.journal = opened;
        this.seed = own;
        Optimizer.Plan<G> plan =
                new Optimizer.Plan<>(space, Invariants.NONE, EnumSet.complementOf(EnumSet.of(Part.BREEDING)));
        try {
            this.history = new Log<>(
                    listener -> new Trials<>(heardBy(settings, listener), own, columns, plan),
                    opened == null ? List.of() : opened.events(),
                    opened == null ? events -> {} : opened::append);
            begin();
        } catch (RuntimeException e) {
            Stream.ofNullable(opened).forEach(StudyJournal::close);
            throw e;
        }
    }

    private static <G extends Gene<?, G>, C extends Comparable<? super C>> Settings<G, C> heardBy(
            Settings<G, C> settings, Consumer<Event<G, C>> listener) {
        return new Settings<>(
                settings.engine(),
                settings.evaluations(),
                null,
                null,
                null,
                null,
                null,
                true,
                settings.noisy(),
                List.of(),
                null,
                List.of(listener));
    }

    @SuppressWarnings("unchecked") // C is erased, so a table's results are taken as they are written.
    private void begin() {
        Experiments<G> table = settings.table();
        Stream.concat(settings.guesses().stream(), table == null ? Stream.empty() : table.guesses().stream())
                .filter(guess -> settings.engine().constraint().test(Phenotype.of(guess, 1)))
                .map(guess -> LongBuffer.wrap(columns.values(guess)))
                .distinct()
                .forEach(point -> guesses.add(point.array()));
        if (table != null && table.hasResults()) {
            Intake<G, C> intake = intake();
            table.members((C) table.likeItsOwn(), 1).forEach(intake::know);
            history.add(intake.events());
        }
        tellTheListeners(new Event.Started<>(
                seed,
                settings.evaluations() == null ? OptionalLong.empty() : OptionalLong.of(settings.evaluations()),
                settings.engine().optimize()));
        announce();
    }

    private Intake<G, C> intake() {
        return new Intake<>(history.trials(), columns);
    }

    private void commit(Intake<G, C> intake) {
        history.add(intake.events());
        announce();
    }

    private void announce() {
        for (Event<G, C> event = history.nextNews(); event != null; event = history.nextNews()) {
            tellTheListeners(event);
        }
    }

    private void tellTheListeners(Event<G, C> event) {
        settings.listeners().forEach(listener -> listener.accept(event));
    }

    /** Returns new trials by their numbers, with the guesses first. */
    public Map<Long, Genotype<G>> ask(int count) {
        Trials<G, C> trials = history.trials();
        int room = (int) Math.min(count, trials.room());
        List<long[]> due =
                guesses.stream().filter(guess -> !trials.has(guess)).limit(room).toList();
        Map<Long, Genotype<G>> asked = new LinkedHashMap<>();
        if (room > 0 && !history.hasJustRunDry()) {
            history.request(due, room - due.size())
                    .forEach(event -> asked.put(event.number(), columns.genotype(event.values())));
            announce();
        }
        return asked;
    }

    public Map<Long, Genotype<G>> pending() {
        Map<Long, Genotype<G>> pending = new LinkedHashMap<>();
        history.trials().pending.forEach((number, trial) -> pending.put(number, columns.genotype(trial.values)));
        return pending;
    }

    /** Takes a result, which is null for a failure. */
    public void tell(long number, @Nullable C fitness) {
        Intake<G, C> intake = intake();
        intake.tell(number, null, fitness);
        commit(intake);
    }

    public void withdraw(long number) {
        Intake<G, C> intake = intake();
        intake.withdraw(number);
        commit(intake);
    }

    /** Opens a trial at a point of the user's, and returns its number. */
    public long add(Genotype<G> genotype) {
        Phenotype<G, C> member = Phenotype.of(genotype, 1);
        Require.that(
                member.isValid() && settings.engine().constraint().test(member),
                "The point",
                Failure.show(genotype),
                "within the bounds, and pass the constraint");
        Intake<G, C> intake = intake();
        long number = intake.add(columns.values(genotype));
        commit(intake);
        return number;
    }

    /** Takes all results of a table, or none if one is at fault. Returns how many were new. */
    public int tellFrom(Path table) {
        Intake<G, C> intake = read(table);
        commit(intake);
        return (int) intake.events().stream()
                .filter(event -> event.kind() == StudyEvent.Kind.TOLD)
                .count();
    }

    private Intake<G, C> read(Path table) {
        Intake<G, C> intake = intake();
        new TableRows<>(settings.engine(), columns).read(table, true, intake::take);
        return intake;
    }

    /** Writes the pending trials, unless that would replace anything but a table whose results have all been taken. */
    public void writePending(Path table) throws IOException {
        if (Files.exists(table)
                && Files.size(table) > 0
                && !read(table).events().isEmpty()) {
            throw new IllegalArgumentException(
                    "The table " + table + " has results that the study lacks. Call tellFrom with it first.");
        }
        Map<Long, long[]> points = new LinkedHashMap<>();
        history.trials().pending.forEach((number, trial) -> points.put(number, trial.values));
        Phenotype<G, C> best = history.trials().best();
        Files.writeString(
                table,
                TrialSheet.of(
                        columns,
                        points,
                        best == null ? List.of() : Measures.of(best.fitness()).terms()));
    }

    public Outcome<G, C> outcome() {
        return history.trials().outcome(seed);
    }

    public void close() {
        try {
            tellTheListeners(new Event.Finished<>(outcome()));
        } finally {
            Stream.ofNullable(journal).forEach(StudyJournal::close);
        }
    }
}
