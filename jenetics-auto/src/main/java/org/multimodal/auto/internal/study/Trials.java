package org.multimodal.auto.internal.study;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.schedule.Candidate;
import org.multimodal.auto.internal.search.ByMeans;
import org.multimodal.auto.internal.search.Observations;
import org.multimodal.auto.internal.search.Optimizer;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Answer;
import org.multimodal.common.internal.calls.Failure;
import org.multimodal.common.internal.evaluation.Ledger;
import org.multimodal.common.internal.evaluation.SearchContext;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.run.RunOutcome;
import org.multimodal.common.internal.studies.StudyEvent;
import org.multimodal.common.internal.util.RandomScope;

/** The state of a study, which follows from its events alone. Nothing here checks them or writes them down. */
final class Trials<G extends Gene<?, G>, C extends Comparable<? super C>> extends SearchContext<G, C> {

    /** The trials that wait for a result, oldest first, and the last event of each other one. */
    final Map<Long, Pending<G>> pending = new LinkedHashMap<>();

    final Map<Long, StudyEvent> ended = new HashMap<>();

    /** The points of all trials and known rows. */
    private final Set<LongBuffer> points = new HashSet<>();

    private final List<Phenotype<G, C>> results = new ArrayList<>();

    /** The points that the user has added or given in a table. */
    private final List<Genotype<G>> own = new ArrayList<>();

    private final Ledger<G, C> ledger;
    private final Columns<G> columns;
    private final Optimizer.Setup<G> setup;
    private @Nullable Optimizer<G, C> optimizer;
    private int width = 1;
    private long lastNumber;

    /** A trial that waits. It has a candidate once there is a search. */
    static final class Pending<G extends Gene<?, G>> {
        final long[] values;
        private @Nullable Candidate<G> candidate;

        Pending(long[] values, @Nullable Candidate<G> candidate) {
            this.values = values;
            this.candidate = candidate;
        }
    }

    Trials(
            Desk.Options<G, C> options,
            long seed,
            Columns<G> columns,
            Optimizer.Setup<G> setup,
            Consumer<Event<G, C>> listener) {
        super(options.problem(), options.noisy(), seed, listener);
        this.ledger = new Ledger<>(this, options.evaluations(), null);
        this.columns = columns;
        this.setup = setup;
    }

    @Override
    public Ledger<G, C> ledger() {
        return ledger;
    }

    long nextNumber() {
        return lastNumber + 1;
    }

    boolean has(long[] point) {
        return points.contains(LongBuffer.wrap(point));
    }

    /** Returns how many more trials the budget allows. */
    long room() {
        return Math.max(0, ledger.remaining() - pending.size());
    }

    /** Returns the points of up to so many new trials. Each is pending from now on. */
    List<long[]> propose(int count) {
        return RandomScope.call(random(), () -> {
            width = pending.size() + count;
            Optimizer<G, C> search = optimizer();
            List<long[]> proposed = new ArrayList<>();
            for (boolean more = true; more && proposed.size() < count; ) {
                int missing = count - proposed.size();
                List<Candidate<G>> candidates = search.ask(missing, missing);
                candidates = candidates.isEmpty() ? search.leftovers(missing) : candidates;
                candidates.forEach(
                        candidate -> proposed.add(open(nextNumber(), columns.values(candidate.genotype()), candidate)));
                more = !candidates.isEmpty();
            }
            return proposed;
        });
    }

    /** The search starts at the first request, since it plans by what is known then. */
    private Optimizer<G, C> optimizer() {
        if (optimizer == null) {
            Optimizer<G, C> search = new Optimizer<>(new Observations<>(this, setup, results, 0), setup, () -> width);
            pending.values().forEach(trial -> trial.candidate = search.expect(columns.genotype(trial.values)));
            optimizer = search;
        }
        return optimizer;
    }

    private long[] open(long number, long[] values, @Nullable Candidate<G> candidate) {
        lastNumber = Math.max(lastNumber, number);
        pending.put(number, new Pending<>(values, candidate));
        points.add(LongBuffer.wrap(values));
        return values;
    }

    /** Takes any event. A trial that is proposed in this way is one of an earlier search. */
    void apply(StudyEvent event) {
        if (event.kind() == StudyEvent.Kind.ADDED || event.kind() == StudyEvent.Kind.KNOWN) {
            own.add(columns.genotype(event.values()));
        }
        RandomScope.run(random(), () -> {
            switch (event.kind()) {
                case PROPOSED, GUESSED, ADDED, INHERITED ->
                    open(
                            event.number(),
                            event.values(),
                            optimizer == null ? null : optimizer.expect(columns.genotype(event.values())));
                case TOLD -> tell(event);
                case WITHDRAWN -> withdraw(event);
                case KNOWN -> know(event);
                case ASKED, RESTARTED, AMENDED -> {}
            }
        });
    }

    private void tell(StudyEvent event) {
        Pending<G> trial = end(event);
        Phenotype<G, C> member = result(event);
        ledger.count(List.of(new Answer<>(
                member, member.isEvaluated() ? null : new Failure(toldAsFailed(event.number()), member.genotype()))));
        if (optimizer != null && Arrays.equals(trial.values, event.values())) {
            optimizer.tell(requireNonNull(trial.candidate), member);
        } else if (optimizer != null) {
            optimizer.tellInstead(requireNonNull(trial.candidate), member);
        }
    }

    private void withdraw(StudyEvent event) {
        if (!pending.containsKey(event.number())) {
            endInherited(event);
            return;
        }
        Pending<G> trial = end(event);
        if (optimizer != null) {
            optimizer.withdraw(requireNonNull(trial.candidate));
        }
    }

    private Pending<G> end(StudyEvent event) {
        ended.put(event.number(), event);
        return requireNonNull(pending.remove(event.number()));
    }

    /** Uses up the number that a trial had in an earlier study. */
    private void endInherited(StudyEvent event) {
        if (event.number() > 0) {
            lastNumber = Math.max(lastNumber, event.number());
            ended.put(event.number(), event);
        }
    }

    private void know(StudyEvent event) {
        Phenotype<G, C> member = result(event);
        endInherited(event);
        if (member.isEvaluated()) {
            emit(new Event.Evaluated<>(ledger.evaluations(), List.of(member)));
            ledger.consider(List.of(member));
        }
        if (optimizer != null) {
            optimizer.adopt(member);
        }
    }

    @SuppressWarnings("unchecked") // C is erased. All results of a study have the class of the first.
    private Phenotype<G, C> result(StudyEvent event) {
        Genotype<G> genotype = columns.genotype(event.values());
        C fitness = (C) event.fitness();
        results.add(fitness == null ? Phenotype.of(genotype, 1) : Phenotype.of(genotype, 1, fitness));
        points.add(LongBuffer.wrap(event.values()));
        return results.get(results.size() - 1);
    }

    /** Returns the best so far. Under noise, that is the best draw until a point has been drawn again. */
    @Nullable
    Phenotype<G, C> best() {
        return !ledger.hasMetANumber()
                ? null
                : Double.isNaN(ledger.standardError()) ? ledger.best() : ledger.reported();
    }

    /** The trial has failed elsewhere, so this program's stack says nothing about it. */
    private static RuntimeException toldAsFailed(long number) {
        RuntimeException failure = new IllegalStateException("Trial " + number + " was reported as failed.");
        failure.setStackTrace(new StackTraceElement[0]);
        return failure;
    }

    Outcome<G, C> outcome(long seed) {
        StopReason reason = ledger.remaining() <= 0
                ? StopReason.BUDGET
                : optimizer != null && optimizer.isExhausted() ? StopReason.EXHAUSTED : StopReason.INTERRUPTED;
        return ByMeans.best(this, setup.space(), results, own)
                .map(mean -> RunOutcome.of(this, mean.member(), null, reason, seed, 0)
                        .withStandardError(mean.standardError()))
                .orElseGet(() -> RunOutcome.of(this, best(), optimizer, reason, seed, 0));
    }
}
