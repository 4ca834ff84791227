package org.multimodal.common.internal.islands;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.evaluation.Supply;
import org.multimodal.common.internal.run.Place;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;
import org.multimodal.common.internal.util.Threads;

/**
 * Lets islands play rounds on threads of their own, and hands the rounds out in order.
 *
 * <p>An island waits for nothing but its own batch, so a slow evaluation holds up one island and not all. It learns the
 * best point of the others as that stood a fixed number of rounds ago, and never plays further ahead than that. So what
 * it does cannot depend on the order in which evaluations end. All state is guarded by the supply's turn.
 */
final class Rounds<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final Run<G, C> run;
    private final Supply<G, C> supply;
    private final List<Island<G, C>> islands = new ArrayList<>();
    private final int quota;

    private final Threads threads;
    private final Semaphore played = new Semaphore(0);

    /** A start population may hold the only valid points, so the first island then plays the first round alone. */
    private final boolean headStart;

    private final News<G, C> news;

    private long handedOut;

    /** The first step whose rounds may not be played yet. */
    private long horizon;

    /**
     * How a run is split.
     *
     * @param count the number of islands
     * @param quota the evaluations of an island in a round
     */
    record Plan(int count, int quota, long seed) {}

    Rounds(Run<G, C> run, Function<Run<G, C>, Search<G, C>> search, Plan plan, Supply.Mode mode) {
        this.run = run;
        this.supply = run.supply();
        this.quota = plan.quota();

        this.threads = new Threads("island", plan.count());
        Phenotype<G, C> best = run.gate().best();
        this.headStart = best == null && run.startPopulation().nonEmpty();
        this.news = new News<>(plan.count(), run.ranking(), best);

        SplittableRandom seeds = new SplittableRandom(plan.seed());
        for (int index = 0; index < plan.count(); index++) {
            Place place = new Place(index, plan.count());
            long own = seeds.nextLong();
            islands.add(new Island<>(
                    observer -> run.island(start(place), own, new Run.Part<>(place, share(place), mode, observer)),
                    search));
        }
    }

    private @Nullable Long share(Place place) {
        return run.gate().hasBudget()
                ? (run.gate().remaining() + place.count() - 1 - place.index()) / place.count()
                : null;
    }

    /** The first island gets all that is known, up to half of the others one good point each, and the rest nothing. */
    private List<Phenotype<G, C>> start(Place place) {
        if (place.index() == 0) {
            return run.startPopulation().asList();
        }
        return run.startPopulation().stream()
                .filter(Phenotype::isEvaluated)
                .sorted(run.ranking().bestFirst())
                .limit(place.count() / 2)
                .skip(place.index())
                .limit(1)
                .toList();
    }

    List<Island<G, C>> islands() {
        return islands;
    }

    /**
     * Returns each island's log for the next step, which is null for one that has ended .
     *
     * @param ahead whether islands may go on with later rounds meanwhile
     */
    List<@Nullable Log<G, C>> next(boolean ahead) {
        horizon = Math.max(horizon, handedOut + (ahead ? News.LAG : 1));
        launchThoseThatMayPlay();
        boolean interrupted = false;
        while (islands.stream().anyMatch(island -> isDue(island) && island.end() == null && island.logs.isEmpty())) {
            interrupted |= awaitARound();
            launchThoseThatMayPlay();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        List<@Nullable Log<G, C>> logs = new ArrayList<>();
        islands.forEach(island -> logs.add(isDue(island) ? island.logs.poll() : null));
        handedOut++;
        return logs;
    }

    private boolean isDue(Island<G, C> island) {
        return island.round - island.logs.size() == handedOut;
    }

    /** Tells whether every island has ended, and all their rounds have been handed out. */
    boolean areOver() {
        return islands.stream().allMatch(island -> island.end() != null && island.logs.isEmpty());
    }

    private boolean mayPlay(Island<G, C> island) {
        return island.end() == null && island.round < horizon && news.covers(lastKnown(island.round));
    }

    private void launchThoseThatMayPlay() {
        islands.stream().filter(island -> !island.playing && mayPlay(island)).forEach(this::launch);
    }

    private void launch(Island<G, C> island) {
        island.playing = true;
        threads.submit(
                0,
                List.of(() -> supply.withTheTurn(() -> {
                    play(island);
                    return null;
                })));
    }

    private void play(Island<G, C> island) {
        try {
            while (mayPlay(island)) {
                playARound(island);
                played.release();
            }
        } finally {
            island.playing = false;
            played.release();
        }
    }

    private void playARound(Island<G, C> island) {

        boolean waits = headStart && island.round == 0 && island.index() > 0;
        Log<G, C> log = island.play(news.after(lastKnown(island.round)), waits ? 0 : (island.round + 1) * quota);
        news.post(island.index(), log, island.end() != null);
    }

    /** Returns the round whose outcome an island knows when it plays another, or -1 if there is none. */
    private long lastKnown(long round) {
        return Math.max(headStart && round > 0 ? 0 : -1, round - News.LAG);
    }

    /** Returns whether the wait was interrupted. */
    private boolean awaitARound() {
        AtomicBoolean interrupted = new AtomicBoolean();
        supply.withoutTheTurn(() -> {
            try {
                played.acquire();
                played.drainPermits();
            } catch (InterruptedException e) {
                interrupted.set(true);
                supply.interrupt();
            }
        });
        return interrupted.get();
    }

    /** Waits until the threads have died. */
    void rest() {
        supply.withoutTheTurn(threads::join);
    }
}
