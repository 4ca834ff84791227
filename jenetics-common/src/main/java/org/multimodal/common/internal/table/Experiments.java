package org.multimodal.common.internal.table;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.fitness.Front;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.Limits;
import org.multimodal.common.internal.journal.Replay;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.SearchProblem;

/**
 * What a table of earlier experiments holds. Its results are plain numbers until a run shows the class of its fitness.
 */
public final class Experiments<G extends Gene<?, G>> {
    /** Where the results are of no use, so many of the best rows are evaluated again. */
    private static final int RETRIED = 10;

    /** The best rows are kept whole, for a search to learn from: so many, unless they have more than so many cells. */
    private static final int MOST_ROWS = 10_000;

    private static final int MOST_CELLS = 2_000_000;

    private final Path file;
    private final SearchProblem<G, ?> problem;
    private final int populationSize;
    private final Columns<G> columns;

    private final Ranking ranking;
    private final Replay<Object> results = new Replay<>();
    private final Set<Genotype<G>> guesses = new LinkedHashSet<>();

    /** The best rows, worst first. */
    private final PriorityQueue<Row> kept;

    /** All rows of a study's journal that fit the variables, for a study that takes its place. */
    private final List<TableRows.Row<G>> trials = new ArrayList<>();

    private final Limits limits = new Limits();

    private final Front<Row> front;
    private final boolean hasWarned;
    private boolean clear;
    private long skipped;
    private String firstSkipped = "";

    /** The first line whose result is no whole number, or 0. */
    private long firstFraction;

    /** The rows with the least and the greatest result, which the class of the fitness must hold. */
    private @Nullable Row least;

    private @Nullable Row greatest;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Row(long[] values, Object result, double cost, long line) {
        Number number() {
            return (Number) result;
        }
    }

    private Experiments(Path file, SearchProblem<G, ?> problem, int populationSize, boolean hasWarned) {
        this.hasWarned = hasWarned;
        this.front = new Front<>(problem.optimize());
        this.file = file;
        this.problem = problem;
        this.populationSize = populationSize;
        this.columns = Columns.of(problem.genotypeFactory());

        this.ranking = new Ranking(problem.optimize());
        this.kept = new PriorityQueue<>(bestFirst().reversed());
    }

    private Comparator<Row> bestFirst() {
        return Comparator.comparingDouble(Row::cost).thenComparingLong(Row::line);
    }

    /** Reads a file, or throws {@link IllegalArgumentException} with the place and the cause of its fault. */
    public static <G extends Gene<?, G>> Experiments<G> read(Path file, Engine<G, ?> engine, @Nullable Path journal) {
        return read(file, SearchProblem.of(engine), engine.populationSize(), journal);
    }

    /** Reads a file without an engine, and keeps at least enough rows for a population of a size. */
    public static <G extends Gene<?, G>> Experiments<G> read(
            Path file, SearchProblem<G, ?> problem, int populationSize, @Nullable Path journal) {
        Experiments<G> experiments = new Experiments<>(file, problem, populationSize, false);
        if (journal != null && isTheSame(file, journal)) {
            throw new IllegalArgumentException(experiments.describe(TableRows.IS_A_JOURNAL));
        }
        experiments.read(null);
        return experiments;
    }

    /** Tells whether its columns of results are known without a value of the fitness. If not, it has no rows yet. */
    public boolean isClear() {
        return clear;
    }

    /** Returns the table as it reads for a fitness like a given one, or throws as its first reading does. */
    public Experiments<G> readFor(Object like) {
        if (clear && trials.isEmpty() && !ResultColumns.dependOn(like)) {
            return this;
        }
        Experiments<G> again = new Experiments<>(file, problem, populationSize, clear);
        again.read(like);
        return again;
    }

    private static boolean isTheSame(Path file, Path other) {
        try {
            return Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other);
        } catch (IOException e) {
            throw new IllegalArgumentException(TableRows.describe(file, "cannot be read: " + e), e);
        }
    }

    private void read(@Nullable Object like) {
        clear = new TableRows<>(problem, columns, like)
                .read(file, false, this::add)
                .isClear();
        results.startAt(results.size());
        String outside = "outside the bounds, not among the options, or refused by the engine's constraint";
        if (skipped > 0 && !hasWarned) {
            warn("has %s that are %s. Skipped: %d, the first in %s."
                    .formatted(
                            results.size() + guesses.size() == 0 ? "only rows" : "rows",
                            outside,
                            skipped,
                            firstSkipped));
        }
    }

    private String describe(@Nullable String fault) {
        return TableRows.describe(file, fault);
    }

    private void warn(String fault) {
        System.getLogger("org.multimodal").log(System.Logger.Level.WARNING, describe(fault));
    }

    private void add(TableRows.Row<G> row) {
        Genotype<G> genotype = row.genotype();
        Object result = row.result();
        if (genotype != null && row.trial().isPresent()) {
            trials.add(row);
        }
        if (genotype == null) {
            firstSkipped = skipped++ == 0 ? row.place() : firstSkipped;
        } else if (row.isOpen()) {
            guesses.add(genotype);
        } else {
            long[] point = columns.values(genotype);
            results.add(point, result);
            if (result != null && !Ranking.isNaN(result)) {
                keep(new Row(point, result, ranking.cost(result), row.line()));
            }
        }
    }

    private void keep(Row row) {
        if (Measures.of(row.result()).hasSeveralObjectives()) {
            front.add(row, row.result());
        } else if (row.result() instanceof Number) {
            noteSize(row);
        }
        limits.add(row.result());
        kept.add(row);
        int room = Math.min(
                MOST_ROWS,
                MOST_CELLS
                        / (columns.count()
                                + 3 * limits.terms()
                                + Measures.of(row.result()).residualCount()));
        if (kept.size() > Math.max(room, leaderCount())) {
            kept.remove();
        }
    }

    private void noteSize(Row row) {
        double value = row.number().doubleValue();
        firstFraction = firstFraction == 0 && value % 1 != 0 ? row.line() : firstFraction;
        least = least == null || value < least.number().doubleValue() ? row : least;
        greatest = greatest == null || value > greatest.number().doubleValue() ? row : greatest;
    }

    private int leaderCount() {
        return Math.max(RETRIED, populationSize);
    }

    public long skipped() {
        return skipped;
    }

    /** Returns the rows that have no result. */
    public List<Genotype<G>> guesses() {
        return List.copyOf(guesses);
    }

    /** Returns the results, failures and pending trials of a study's journal. Any other table has none. */
    public List<TableRows.Row<G>> trials() {
        return trials;
    }

    public boolean hasResults() {
        return !kept.isEmpty();
    }

    /**
     * Returns a fitness that the results suit, where nothing else shows its class: its best one, or a double for plain
     * numbers.
     */
    public Object likeItsOwn() {
        Object best = kept.stream().min(bestFirst()).orElseThrow().result();
        return Numbers.isPlain(best) ? (Object) 0.0 : best;
    }

    /** Returns the limits in the rows that have a result. */
    public Limits limits() {
        return limits;
    }

    /** Returns the message for a fitness that has another number of terms than the rows, or else null. */
    public @Nullable String mismatch(Object like) {
        Measures value = Measures.of(like);
        return limits.terms() > 0 && value.isConstrained() && value.terms().size() != limits.terms()
                ? describe(("has %d terms in each row, but the fitness has %d. Give it the columns"
                                + " \"term k\" and \"limit k\" for each term, or for none"
                                + " to have its best rows evaluated again.")
                        .formatted(limits.terms(), value.terms().size()))
                : null;
    }

    /** Tells whether the results can stand for a fitness like a given one. Warns if they cannot. */
    public boolean suit(Object like) {
        String obstacle = obstacle(like);
        if (obstacle != null) {
            warnOfRetrying("has results that cannot be used as a fitness of the class %s%s."
                    .formatted(like.getClass().getSimpleName(), obstacle));
        }
        return obstacle == null;
    }

    /** Returns null if the results suit a fitness, and else what there is to add to the name of its class. */
    private @Nullable String obstacle(Object like) {
        if (!ResultColumns.dependOn(like)) {
            return obstacleOfOneNumber(like);
        }
        return kept.stream().noneMatch(row -> Numbers.isPlain(row.result()))
                ? null
                : Measures.of(like).isConstrained()
                        ? ", which needs a column for each term"
                        : ", which needs the columns \"residual 1\", \"residual 2\" and so on";
    }

    private @Nullable String obstacleOfOneNumber(Object like) {
        if (Measures.of(like).isConstrained()) {
            return limits.terms() > 0 ? null : ", which needs the columns \"term 1\", \"limit 1\" and so on";
        }
        if (!Numbers.isPlain(likeItsOwn()) || !Numbers.isPlain(like)) {
            return "";
        }
        if (firstFraction > 0 && !Numbers.holdsFractions(like)) {
            return ", as in line " + firstFraction;
        }
        return Stream.concat(Stream.ofNullable(least), Stream.ofNullable(greatest))
                .filter(row -> !Results.fits(like, row.number()))
                .map(row -> ", as in line " + row.line())
                .findFirst()
                .orElse(null);
    }

    public void warnOfRetrying(String cause) {
        warn("%s Its best %d rows are evaluated again.".formatted(cause, Math.min(RETRIED, kept.size())));
    }

    /** Returns the best rows, best first, for a table whose results do not suit. */
    public List<Genotype<G>> worthRetrying() {
        return kept.stream()
                .sorted(bestFirst())
                .limit(RETRIED)
                .map(row -> columns.genotype(row.values()))
                .toList();
    }

    /** Returns enough of the {@linkplain #members members} for a population. */
    public <C extends Comparable<? super C>> List<Phenotype<G, C>> leaders(C like, long generation) {
        return members(like, generation).limit(leaderCount()).toList();
    }

    /** Returns the rows that are kept, best first, with their results as a fitness like one that they suit. */
    public <C extends Comparable<? super C>> Stream<Phenotype<G, C>> members(C like, long generation) {
        return Stream.concat(kept.stream(), front.items().stream())
                .distinct()
                .sorted(Comparator.comparingLong(Row::line))
                .map(row -> Map.entry(row, Results.as(like, row.result())))
                .sorted(Map.Entry.comparingByValue(ranking::compare))
                .map(row -> Phenotype.of(columns.genotype(row.getKey().values()), generation, row.getValue()));
    }

    /** Returns the number of the row with a result for a genotype, or a negative one. */
    public int rowOf(Genotype<G> genotype) {
        return results.first(columns.values(genotype));
    }

    /** Returns a genotype with the result in a row, or with none if that experiment failed. */
    public <C extends Comparable<? super C>> Phenotype<G, C> member(
            Genotype<G> genotype, long generation, int row, C like) {
        Object result = results.fitness(row);
        return result == null || (Ranking.isNaN(result) && !(like instanceof Double))
                ? Phenotype.of(genotype, generation)
                : Phenotype.of(genotype, generation, Results.as(like, result));
    }
}
