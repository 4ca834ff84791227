package org.multimodal.common.internal.islands;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Answer;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.Supply;
import org.multimodal.common.internal.journal.History;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Needs;
import org.multimodal.common.internal.run.Place;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/** The island model: several searches side by side, which to the driver are one. A step is a round of them all. */
public final class Islands<G extends Gene<?, G>, C extends Comparable<? super C>> implements Search<G, C> {
    /** The part of the workers to keep busy if times are uneven. More would leave each island too few turns. */
    private static final double BUSY = 0.85;

    /** With fewer batches than this in its share of the budget, an island would get nowhere. */
    private static final int LEAST_BATCHES = 16;

    private final Run<G, C> run;
    private final Rounds<G, C> rounds;
    private List<Phenotype<G, C>> population = List.of();

    private Islands(Run<G, C> run, Rounds<G, C> rounds) {
        this.run = run;
        this.rounds = rounds;
    }

    /** Starts a search, on as many islands as the run's workers need. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Search<G, C> start(
            Run<G, C> run, Function<Run<G, C>, Search<G, C>> search, Needs needs) {
        int batch = needs.batch().applyAsInt(run.workers());
        int count = count(run.workers(), batch, run.gate().remaining());
        if (count == 1) {
            return search.apply(run);
        }
        int quota = Math.max(batch, run.engine().populationSize() / count);

        // Other islands take another course at once, and so never seem to repeat those in a journal.
        long seed = run.random().nextLong() + 31L * count + quota * 1_000_003L;
        Rounds.Plan plan = new Rounds.Plan(count, quota, seed);
        requireTheRecordedCourse(run, () -> new Rounds<>(run, search, plan, Supply.Mode.REHEARSAL));
        return new Islands<>(run, new Rounds<>(run, search, plan, Supply.Mode.ISLAND));
    }

    /**
     * An island waits for the slowest of its batch. If times are log-normal with sigma 1, a batch of b therefore keeps
     * only about the root of b workers busy.
     */
    static int count(int workers, int batch, long budget) {
        long wanted = (long) (BUSY * workers / Math.sqrt(batch));
        long affordable = Math.max(Math.min(workers, budget) / batch, budget / batch / LEAST_BATCHES);
        return (int) Math.max(1, Math.min(wanted, affordable));
    }

    /**
     * A journal has the islands' rows in the order in which they ended, so one island may need the fitness while
     * another still replays. Only a trial of the whole replay tells, before anything is paid, whether all rows will be
     * used.
     */
    private static <G extends Gene<?, G>, C extends Comparable<? super C>> void requireTheRecordedCourse(
            Run<G, C> run, Supplier<Rounds<G, C>> rehearsal) {
        History<G, C> history = run.supply().history();
        if (history == null || !history.hasUnusedRows()) {
            return;
        }
        Runnable undo = history.savepoint();
        Rounds<G, C> rounds = rehearsal.get();
        try {
            while (!rounds.areOver()) {
                rounds.next(false);
            }
        } finally {
            rounds.rest();
        }
        boolean diverged = history.hasUnusedRows()
                && rounds.islands().stream().anyMatch(island -> island.end() == StopReason.INTERRUPTED);
        undo.run();
        run.gate().requireRunning();
        if (diverged) {
            throw new Supply.Diverged();
        }
    }

    @Override
    public void step() {
        run.requireSameFitness();
        long before = run.evaluations();
        while (run.evaluations() == before && !rounds.areOver()) {
            takeARound();
        }
        run.supply().brake().throwIfFailed();
        if (rounds.areOver() && run.gate().stopReason() == null) {
            throw new Stop(rounds.islands().stream()
                    .map(Island::end)
                    .filter(end -> end != StopReason.BUDGET)
                    .findFirst()
                    .orElseThrow());
        }
    }

    private void takeARound() {
        List<@Nullable Log<G, C>> logs = rounds.next(!run.isStreamed());
        List<Phenotype<G, C>> members = new ArrayList<>();
        for (int index = 0; index < logs.size(); index++) {
            Log<G, C> log = logs.get(index);
            if (log != null) {
                run.generation().include(log.generation);
                // An island that has waited must not hide the batch before it from the result.
                if (!log.answers.isEmpty()) {
                    run.gate()
                            .count(log.answers.stream()
                                    .map(answer -> new Answer<>(dated(answer.member()), answer.failure()))
                                    .toList());
                }
                run.gate().consider(Stream.ofNullable(log.best).map(this::dated).toList());
                Place place = new Place(index, logs.size());
                log.events.forEach(event -> run.emit(Events.ofTheRun(event, run.evaluations(), place)));
                log.population.forEach(member -> members.add(dated(member)));
            }
        }
        members.sort(run.ranking().bestFirst());
        population = members.isEmpty()
                ? population
                : members.subList(0, Math.min(members.size(), run.engine().populationSize()));
    }

    /** Islands count rounds, of which some give no result. A member must not be born after its result. */
    private Phenotype<G, C> dated(Phenotype<G, C> member) {
        return member.isEvaluated() && member.generation() > run.generation().number()
                ? member.withGeneration(run.generation().number())
                : member;
    }

    @Override
    public List<Phenotype<G, C>> population() {
        return population;
    }

    @Override
    public Findings<G, C> findings() {
        return rounds.islands().stream()
                .flatMap(island ->
                        island.findings(Stream.ofNullable(run.gate().best()).toList()))
                .reduce((all, next) -> {
                    all.include(next);
                    return all;
                })
                .orElse(List::of);
    }

    /** Islands end by themselves: at the brake, at the end of their shares, or at the news of the target. */
    @Override
    public void finish() {
        if (Thread.currentThread().isInterrupted()) {
            run.supply().interrupt();
        }
        while (!rounds.areOver()) {
            takeARound();
        }
        rounds.rest();
    }

    @Override
    public void rest() {
        rounds.rest();
    }
}
