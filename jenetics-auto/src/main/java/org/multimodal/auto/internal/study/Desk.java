package org.multimodal.auto.internal.study;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.RandomRegistry;
import java.io.IOException;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.search.Optimizer;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.internal.calls.Failure;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.JournalException;
import org.multimodal.common.internal.run.Guesses;
import org.multimodal.common.internal.studies.StudyEvent;
import org.multimodal.common.internal.studies.StudyJournal;
import org.multimodal.common.internal.table.Experiments;
import org.multimodal.common.internal.table.TableRows;
import org.multimodal.common.internal.table.TrialSheet;
import org.multimodal.common.internal.util.Require;
import org.multimodal.common.internal.util.SearchProblem;

/** Serves the requests of a study, in genotypes. One thread at a time may call it. */
public final class Desk<G extends Gene<?, G>, C extends Comparable<? super C>> {

    private final Options<G, C> options;
    private final Columns<G> columns;
    private final @Nullable StudyJournal journal;
    private final long seed;
    private final Log<G, C> history;
    private final Set<LongBuffer> guesses = new LinkedHashSet<>();

    /** The table to start from, while it waits for a result to show its columns. */
    private @Nullable Experiments<G> unread;

    /** The options of a study, checked. {@code Study.Builder} describes them. */
    public record Options<G extends Gene<?, G>, C extends Comparable<? super C>>(
            SearchProblem<G, C> problem,
            @Nullable Long evaluations,
            @Nullable Long seed,
            @Nullable Path journal,
            boolean noisy,
            List<Genotype<G>> guesses,
            @Nullable Experiments<G> table,
            List<Consumer<? super Event<G, C>>> listeners) {
        public Options {
            if (evaluations != null) {
                Require.atLeast("evaluations", evaluations, 1);
            }
            guesses = Guesses.fitted(guesses, problem.genotypeFactory());
        }
    }

    public Desk(Options<G, C> options, Space<G> space) {
        this.options = options;
        this.columns = Columns.of(options.problem().genotypeFactory());
        Path file = options.journal();
        long given = options.seed() != null
                ? options.seed()
                : RandomRegistry.random().nextLong();
        StudyJournal opened = file == null
                ? null
                : new StudyJournal(file, columns, options.problem().optimize(), given);
        long own = opened == null || options.seed() != null ? given : opened.seed();
        this.journal = opened;
        this.seed = own;
        Optimizer.Setup<G> setup = new Optimizer.Setup<>(
                space, Invariants.none(), facts -> Plan.of(facts).without(Set.of(Part.BREEDING)));
        try {
            this.history = new Log<>(
                    listener -> new Trials<>(options, own, columns, setup, listener),
                    opened == null ? List.of() : opened.events(),
                    opened == null ? events -> {} : opened::append);
            begin();
        } catch (RuntimeException e) {
            Stream.ofNullable(opened).forEach(StudyJournal::close);
            throw e;
        }
    }

    /** Runs a task, and turns a failure of the search or of the named journal into the exception that users know. */
    public static <R> R explained(Supplier<R> task, String journal, Supplier<Outcome<?, ?>> outcome) {
        try {
            return task.get();
        } catch (JournalException e) {
            throw new SearchException("The journal " + journal + " " + e.getMessage(), e.getCause(), outcome.get());
        } catch (Stop e) {
            throw new SearchException(String.valueOf(e.getMessage()), e.getCause(), outcome.get());
        }
    }

    private void begin() {
        guesses.clear();
        options.guesses().forEach(this::guess);
        unread = options.table();
        record(intake());
        announceFromTheStart();
    }

    private void announceFromTheStart() {
        tellTheListeners(new Event.Started<>(
                seed,
                options.evaluations() == null ? OptionalLong.empty() : OptionalLong.of(options.evaluations()),
                options.problem().optimize()));
        announce();
    }

    private void guess(Genotype<G> genotype) {
        if (options.problem().constraint().test(Phenotype.of(genotype, 1))) {
            guesses.add(LongBuffer.wrap(columns.values(genotype)));
        }
    }

    /**
     * Records what has been taken, and with it the table's rows as soon as they can be read. Tells whether a new search
     * has begun.
     */
    private boolean record(Intake<G, C> intake) {
        Object like = intake.like();
        boolean dependsOnIt =
                unread != null && (!unread.isClear() || !unread.trials().isEmpty());
        Experiments<G> table = unread != null && like != null && dependsOnIt ? unread.readFor(like) : unread;
        if (table == null || !table.isClear()) {
            return history.add(intake.events());
        }
        List<Genotype<G>> due = new Inheritance<>(history, columns, intake).take(table);
        boolean hasRestarted = history.add(intake.events());
        due.forEach(this::guess);
        unread = null;
        return hasRestarted;
    }

    private Intake<G, C> intake() {
        Experiments<G> table = options.table();
        return new Intake<>(history, table != null && table.trials().isEmpty());
    }

    private void commit(Intake<G, C> intake) {
        if (record(intake)) {
            // The table is read for the new kind of fitness, as it will be at each later opening.
            begin();
        } else {
            announce();
        }
    }

    private void announce() {
        for (Event<G, C> event = history.nextNews(); event != null; event = history.nextNews()) {
            tellTheListeners(event);
        }
    }

    private void tellTheListeners(Event<G, C> event) {
        options.listeners().forEach(listener -> listener.accept(event));
    }

    /** Returns new trials by their numbers, with the guesses first. */
    public Map<Long, Genotype<G>> ask(int count) {
        Trials<G, C> trials = history.trials();
        int room = (int) Math.min(count, trials.room());
        List<long[]> due = guesses.stream()
                .map(LongBuffer::array)
                .filter(guess -> !trials.has(guess))
                .limit(room)
                .toList();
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

    /** Replaces a result. */
    public void amend(long number, C fitness) {
        StudyEvent amendment = intake().amendment(number, fitness);
        if (amendment != null) {
            boolean isTheFirst = history.ownResult() == null;
            history.restart(amendment);
            unread = isTheFirst ? options.table() : unread;
            announceFromTheStart();
            commit(intake());
        }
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
                member.isValid() && options.problem().constraint().test(member),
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
        Intake<G, C> intake = intake();
        worksheet(table).tell(intake);
        commit(intake);
        return (int) intake.events().stream()
                .filter(event -> event.kind() == StudyEvent.Kind.TOLD)
                .count();
    }

    private Worksheet<G, C> worksheet(Path table) {
        return new Worksheet<>(table, new TableRows<>(options.problem(), columns, intake().like()), history, columns);
    }

    /** Writes the pending trials, unless that would replace anything but a table whose results have all been taken. */
    public void writePending(Path table) throws IOException {
        Intake<G, C> intake = intake();
        TrialSheet sheet =
                new TrialSheet(columns, intake.like(), options.problem().optimize());
        Map<Long, long[]> points = new LinkedHashMap<>();
        history.trials().pending.forEach((number, trial) -> points.put(number, trial.values));
        if (Files.exists(table) && Files.size(table) > 0) {
            Worksheet<G, C> older = worksheet(table);
            older.tell(intake);
            if (!intake.events().isEmpty()) {
                throw new IllegalArgumentException(
                        "The table " + table + " has results that the study lacks. Call tellFrom with it first.");
            }
            older.carryOver(sheet, points);
        } else {
            points.forEach(sheet::add);
        }
        sheet.write(table);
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
