package org.multimodal.common.internal.islands;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Answer;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;
import org.multimodal.common.internal.util.RandomScope;

/** One search with a share of the budget. Its course depends on its seed and on the news that it is given alone. */
final class Island<G extends Gene<?, G>, C extends Comparable<? super C>> implements Run.Observer<G, C> {
    private final Run<G, C> run;
    private final Function<Run<G, C>, Search<G, C>> start;
    private final long firstGeneration;
    private @Nullable Search<G, C> search;
    private Log<G, C> log = new Log<>();
    private @Nullable StopReason end;
    private long startCost;

    /** The rounds that it has played and the run has yet to take. */
    final Deque<Log<G, C>> logs = new ArrayDeque<>();

    long round;
    boolean playing;

    Island(Function<Run.Observer<G, C>, Run<G, C>> run, Function<Run<G, C>, Search<G, C>> start) {
        this.run = run.apply(this);
        this.start = start;
        this.firstGeneration = this.run.generation().number();
    }

    int index() {
        return run.place().index();
    }

    /** Learns of a best point, and searches until it has made so many evaluations since its start. */
    Log<G, C> play(@Nullable Phenotype<G, C> news, long until) {
        log = new Log<>();

        run.begin(firstGeneration + round, true);
        run.gate().consider(Stream.ofNullable(news).toList());
        try {
            RandomScope.run(run.random(), () -> search(until));
        } catch (Stop stop) {
            end = stop.reason();
            if (end == StopReason.FAILED) {
                run.supply().brake().fail(stop);
            }
        } catch (RuntimeException | Error e) {
            end = StopReason.FAILED;
            run.supply().brake().fail(e);
        }
        log.generation = run.generation();
        log.best = run.gate().best();
        logs.add(log);
        round++;
        return log;
    }

    private void search(long until) {
        run.gate().requireRunning();
        if (search == null && until > 0) {
            run.step(() -> search = start.apply(run));
            startCost = run.evaluations();
            note();
        }
        while (run.evaluations() - startCost < until) {
            run.step(requireNonNull(search)::step);
            note();
        }
    }

    private void note() {
        log.population = requireNonNull(search).population();
        run.gate().requireRunning();
    }

    /** Returns why this island has ended, or null if it goes on. */
    @Nullable
    StopReason end() {
        return end;
    }

    Stream<Findings<G, C>> findings(List<Phenotype<G, C>> best) {
        run.gate().close();
        run.gate().consider(best);
        return Stream.ofNullable(search).map(Search::findings);
    }

    /** What is new to an island need not be so to the run, which tells of evaluations and improvements itself. */
    @Override
    public void on(Event<G, C> event) {
        if (!(event instanceof Event.Improved || event instanceof Event.Evaluated || event instanceof Event.Failed)) {
            log.events.add(event);
        }
    }

    @Override
    public void paid(List<Answer<G, C>> answers) {
        log.answers.addAll(answers);
    }
}
