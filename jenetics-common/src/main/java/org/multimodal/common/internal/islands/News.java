package org.multimodal.common.internal.islands;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Ranking;

/** The best point of some islands after each round that all of them have played, in whatever order they did. */
final class News<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** The age of the news in rounds. Among a thousand log-normal times with sigma 1, the longest is about five. */
    static final int LAG = 6;

    private final Ranking ranking;

    /** The rounds that each island has played. One that has ended holds up no other. */
    private final long[] played;

    /** The logs of the rounds that some island has yet to play, by round and island. */
    private final Map<Long, SortedMap<Integer, Log<G, C>>> open = new HashMap<>();

    private final Map<Long, @Nullable Phenotype<G, C>> latest = new HashMap<>();
    private @Nullable Phenotype<G, C> best;
    private long complete;

    News(int islands, Ranking ranking, @Nullable Phenotype<G, C> best) {
        this.played = new long[islands];
        this.ranking = ranking;
        this.best = best;
        latest.put(-1L, best);
    }

    /** Takes an island's next round. */
    void post(int island, Log<G, C> log, boolean isLast) {
        open.computeIfAbsent(played[island], round -> new TreeMap<>()).put(island, log);
        played[island] = isLast ? Long.MAX_VALUE : played[island] + 1;
        long slowest = Arrays.stream(played).min().orElseThrow();
        while (complete < slowest && open.containsKey(complete)) {
            for (Log<G, C> each : open.remove(complete).values()) {
                best = each.best != null && ranking.isBetter(each.best, best) ? each.best : best;
            }
            latest.put(complete, best);
            latest.remove(complete++ - LAG);
        }
    }

    boolean covers(long round) {
        return round < complete;
    }

    /** Returns the best point after one of the latest complete rounds. Round -1 stands for the start. */
    @Nullable
    Phenotype<G, C> after(long round) {
        return latest.get(round);
    }
}
