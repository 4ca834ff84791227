package org.multimodal.common.internal.islands;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    /** Among a thousand log-normal times with sigma 1, the longest is about five rounds. */
    private static final int LAG = 6;

    private final Run<G, C> run;
    private final Supply<G, C> supply;
    private final List<Island<G, C>> islands = new ArrayList<>();
    private final int quota;
    private final Threads threads;
    private final Semaphore played = new Semaphore(0);

    /** A start population may hold the only valid points, so the first island then plays the first round alone. */
    private final boolean headStart;

    private final @Nullable Phenotype<G, C> firstBest;

    /** The best point after each of the latest rounds that were handed out. */
    private final Map<Long, Optional<Phenotype<G, C>>> news = new HashMap<>();

    private @Nullable Phenotype<G, C> best;
    private long handedOut;
    private long horizon;

    /**
     * Creates the islands.
     *
     * @param quota the evaluations of an island in a round
     */
    Rounds(Run<G, C> run, Function<Run<G, C>, Search<G, C>> search, int count, int quota, long seed, Supply.Mode mode) {
        this.run = run;
        this.supply = run.supply();
        this.quota = quota;
        this.threads = new Threads("island", count);
        this.firstBest = run.gate().best();
        this.best = firstBest;
        this.headStart = firstBest == null && run.startPopulation().nonEmpty();
        SplittableRandom seeds = new SplittableRandom(seed);
        for (int index = 0; index < count; index++) {
            Place place = new Place(index, count);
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
     * Returns each island's log of the next round, which is null for one that has ended.
     *
     * @param ahead whether islands may go on with later rounds meanwhile
     */
    List<@Nullable Log<G, C>> next(boolean ahead) {
        horizon = Math.max(horizon, handedOut + (ahead && !(headStart && handedOut == 0) ? LAG : 1));
        islands.stream().filter(island -> !island.playing && mayPlay(island)).forEach(this::launch);
        boolean interrupted = false;
        while (islands.stream().anyMatch(island -> island.playing && island.logs.isEmpty())) {
            interrupted |= awaitARound();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        List<@Nullable Log<G, C>> logs = new ArrayList<>();
        for (Island<G, C> island : islands) {
            Log<G, C> log = island.logs.poll();
            logs.add(log);
            best = log != null && log.best != null && run.ranking().isBetter(log.best, best) ? log.best : best;
        }
        news.put(handedOut, Optional.ofNullable(best));
        news.remove(handedOut++ - LAG);
        return logs;
    }

    /** Tells whether every island has ended, and all their rounds have been handed out. */
    boolean areOver() {
        return islands.stream().allMatch(island -> island.end() != null && island.logs.isEmpty());
    }

    private boolean mayPlay(Island<G, C> island) {
        return island.end() == null && island.round < horizon;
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
                boolean waits = headStart && island.round == 0 && !island.equals(islands.get(0));
                island.play(newsFor(island.round), waits ? 0 : (island.round + 1) * quota);
                played.release();
            }
        } finally {
            island.playing = false;
            played.release();
        }
    }

    private @Nullable Phenotype<G, C> newsFor(long round) {
        long from = headStart && round > 0 ? Math.max(0, round - LAG) : round - LAG;
        return from < 0 ? firstBest : requireNonNull(news.get(from)).orElse(null);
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
