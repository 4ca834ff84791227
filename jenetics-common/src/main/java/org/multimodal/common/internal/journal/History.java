package org.multimodal.common.internal.journal;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.nio.LongBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.fitness.Front;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.util.Ranking;

/** What a journal held when the run began: the rows to replay, and the best ones to go on from. */
public final class History<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** A noisy search draws its best point again at least once among so many others. */
    private static final int RECENT_POINTS = 1_000;

    /** Beyond so many residuals in all, those of a row are read again when it is replayed. */
    private static final long MOST_RESIDUALS = 4_000_000;

    private final Columns<G> columns;
    private final Engine<G, C> engine;
    private final Ranking ranking;
    private final boolean noisy;
    private final Limits limits = new Limits();
    private final Replay<C> replay = new Replay<>();

    /** The best rows, as many as the engine has members: of all, and of those before the origin. Worst first. */
    private final PriorityQueue<Entry<C>> leaders;

    private List<Entry<C>> earlierLeaders = List.of();
    private int origin;
    private final Front<Entry<C>> front;
    private final Map<Integer, Long> offsets = new HashMap<>();
    private final BiFunction<Long, Integer, Rows.Row> reader;
    private long residuals;

    /** The draws of the points of the last rows, with the latest last. */
    private final Map<LongBuffer, Mean<C>> recent = new LinkedHashMap<>(16, 0.75f, true);

    private Optional<Map.Entry<Genotype<G>, Mean<C>>> earlierEnd = Optional.empty();

    private long @Nullable [] firstFailed;
    private @Nullable Entry<C> best;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Entry<C>(int row, long[] values, C fitness) {}

    /** The reader gives a row again, from its offset and its index. */
    History(Columns<G> columns, Engine<G, C> engine, boolean noisy, BiFunction<Long, Integer, Rows.Row> reader) {
        this.reader = reader;
        this.front = new Front<>(engine.optimize());
        this.noisy = noisy;
        this.columns = columns;
        this.engine = engine;
        this.ranking = new Ranking(engine.optimize());
        this.leaders = new PriorityQueue<>(bestFirst().reversed());
    }

    private Comparator<Entry<C>> bestFirst() {
        return Comparator.<Entry<C>, C>comparing(Entry::fitness, ranking::compare)
                .thenComparingInt(Entry::row);
    }

    @SuppressWarnings("unchecked") // C is erased. The first new evaluation shows whether it is the header's class.
    void add(Rows.Row row, long offset) {
        if (row.restarts()) {
            moveOrigin();
        }
        C fitness = (C) row.fitness();
        if (fitness != null) {
            rank(new Entry<>(replay.size(), row.values(), fitness));
        }
        limits.add(fitness);
        if (noisy) {
            noteRepeat(row.values(), fitness);
        }
        firstFailed = firstFailed == null && fitness == null ? row.values() : firstFailed;
        residuals += fitness == null ? 0 : Measures.of(fitness).residualCount();
        if (fitness != null && residuals > MOST_RESIDUALS) {
            offsets.put(replay.size(), offset);
            fitness = (C) Measures.of(fitness).condensed().fitness();
        }
        replay.add(row.values(), fitness);
    }

    private void rank(Entry<C> entry) {
        leaders.add(entry);
        if (leaders.size() > engine.populationSize()) {
            leaders.remove();
        }
        if ((best == null || ranking.compare(entry.fitness(), best.fitness()) < 0) && isValid(member(entry, 1))) {
            best = entry;
        }
        if (Measures.of(entry.fitness()).hasSeveralObjectives() && isValid(member(entry, 1))) {
            front.add(entry, entry.fitness());
        }
    }

    private void noteRepeat(long[] values, @Nullable C fitness) {
        if (fitness != null) {
            recent.computeIfAbsent(LongBuffer.wrap(values), point -> new Mean<>())
                    .add(fitness);
        }
        if (recent.size() > Math.min(RECENT_POINTS, 1 + 100 * RECENT_POINTS / values.length)) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    /**
     * Returns the point that a noisy search believed best when the file ended, and its draws. That is the latest one
     * that has at least half as many draws as any.
     */
    public Optional<Map.Entry<Genotype<G>, Mean<C>>> end() {
        long most = recent.values().stream().mapToLong(Mean::count).max().orElse(0);
        return recent.entrySet().stream()
                .filter(point ->
                        2 * point.getValue().count() >= most && point.getValue().standardError() > 0)
                .reduce((earlier, later) -> later)
                .map(point -> Map.entry(columns.genotype(point.getKey().array()), point.getValue()));
    }

    /** Returns the same for the earlier searches. */
    public Optional<Map.Entry<Genotype<G>, Mean<C>>> earlierEnd() {
        return earlierEnd;
    }

    private void moveOrigin() {
        earlierEnd = end().or(() -> earlierEnd);
        recent.clear();
        origin = replay.size();
        earlierLeaders = Stream.of(Stream.ofNullable(best), leaders.stream(), front.items().stream())
                .flatMap(entries -> entries)
                .distinct()
                .sorted(bestFirst())
                .toList();
    }

    Limits limits() {
        return limits;
    }

    void complete() {
        replay.startAt(origin);
    }

    private Phenotype<G, C> member(Entry<C> entry, long generation) {
        return Phenotype.of(columns.genotype(entry.values()), generation, entry.fitness());
    }

    private boolean isValid(Phenotype<G, C> member) {
        try {
            return member.isValid() && engine.constraint().test(member);
        } catch (RuntimeException e) {
            throw new JournalException("holds a point on which the constraint failed", e);
        }
    }

    /** Returns the best row that the constraint accepts. */
    public @Nullable Phenotype<G, C> best() {
        return best == null ? null : member(best, 1);
    }

    /** Returns that row, and with several objectives the front of all such rows. */
    public List<Phenotype<G, C>> unbeaten() {
        return Stream.concat(Stream.ofNullable(best), front.items().stream())
                .map(entry -> member(entry, 1))
                .toList();
    }

    /** Returns how many rows are of earlier searches. They count against the budget from the start. */
    public int earlierCount() {
        return replay.origin();
    }

    /** Returns the best valid ones of those, best first. */
    public List<Phenotype<G, C>> earlierLeaders(long generation) {
        return earlierLeaders.stream()
                .map(entry -> member(entry, generation))
                .filter(this::isValid)
                .toList();
    }

    /** Returns the row in which an earlier search has evaluated a genotype, or a negative number. */
    public int earlierRow(Genotype<G> genotype) {
        int row = replay.first(columns.values(genotype));
        return row < replay.origin() ? row : Replay.NONE;
    }

    /** Uses up the next row of the repeated search for a genotype, and returns its member, or null if there is none. */
    public synchronized @Nullable Phenotype<G, C> take(Genotype<G> genotype, long generation) {
        int row = replay.unused() == 0 ? Replay.NONE : replay.take(columns.values(genotype));
        return row == Replay.NONE ? null : member(genotype, generation, row);
    }

    /** Returns the member of any row for a genotype, or null if there is none. */
    public @Nullable Phenotype<G, C> any(Genotype<G> genotype, long generation) {
        int row = replay.first(columns.values(genotype));
        return row == Replay.NONE ? null : member(genotype, generation, row);
    }

    /** Returns how many of the first so many rows have failed. */
    public long failuresAmong(long rows) {
        return IntStream.range(0, (int) rows)
                .filter(row -> replay.fitness(row) == null)
                .count();
    }

    public Genotype<G> firstFailed() {
        return columns.genotype(requireNonNull(firstFailed));
    }

    /** Returns a genotype with the fitness in a row, or with none if that evaluation failed. */
    @SuppressWarnings("unchecked") // It is the row that has been read before.
    public Phenotype<G, C> member(Genotype<G> genotype, long generation, int row) {
        Long offset = offsets.get(row);
        C fitness = offset == null
                ? replay.fitness(row)
                : (C) reader.apply(offset, row).fitness();
        return fitness == null ? Phenotype.of(genotype, generation) : Phenotype.of(genotype, generation, fitness);
    }

    public synchronized boolean hasUnusedRows() {
        return replay.unused() > 0;
    }

    /** Returns the task that undoes all that is taken from now on. */
    public synchronized Runnable savepoint() {
        return replay.savepoint();
    }

    /** Makes all rows those of earlier searches. */
    void abandon() {
        moveOrigin();
        complete();
    }
}
