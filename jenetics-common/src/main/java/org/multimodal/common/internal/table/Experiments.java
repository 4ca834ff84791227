package org.multimodal.common.internal.table;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.csv.CsvException;
import org.multimodal.common.internal.csv.Lines;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.JournalException;
import org.multimodal.common.internal.journal.JournalFile;
import org.multimodal.common.internal.journal.Replay;
import org.multimodal.common.internal.journal.TermCells;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;

/**
 * What a table of earlier experiments holds. Its results are plain numbers until a run shows the class of its fitness.
 */
public final class Experiments<G extends Gene<?, G>> {
    /** Where the results are of no use, so many of the best rows are evaluated again. */
    private static final int RETRIED = 10;

    private static final Pattern NO_RESULT =
            Pattern.compile("|-+|\\?|#?n/?a|null|none|<na>|tbd", Pattern.CASE_INSENSITIVE);

    private final Path file;
    private final Engine<G, ?> engine;
    private final Columns<G> columns;
    private final Ranking ranking;
    private final Replay<Number> results = new Replay<>();
    private final Set<Genotype<G>> guesses = new LinkedHashSet<>();

    /** The best rows, worst first. */
    private final PriorityQueue<Row<G>> leaders;

    private long skipped;
    private String firstSkipped = "";

    /** The first line whose result is no whole number, or 0. */
    private long firstFraction;

    private record Row<G extends Gene<?, G>>(Genotype<G> genotype, Number result, double cost, long line) {}

    private Experiments(Path file, Engine<G, ?> engine) {
        this.file = file;
        this.engine = engine;
        this.columns = Columns.of(engine.genotypeFactory());
        this.ranking = new Ranking(engine.optimize());
        this.leaders = new PriorityQueue<>(bestFirst().reversed());
    }

    private Comparator<Row<G>> bestFirst() {
        return Comparator.<Row<G>>comparingDouble(Row::cost).thenComparingLong(Row::line);
    }

    /** Reads a file, or throws {@link IllegalArgumentException} with the place and the cause of its fault. */
    public static <G extends Gene<?, G>> Experiments<G> read(Path file, Engine<G, ?> engine, @Nullable Path journal) {
        Experiments<G> experiments = new Experiments<>(file, engine);
        try {
            if (!Files.isRegularFile(file)) {
                throw new IllegalArgumentException(Files.exists(file) ? "is not a file." : "does not exist.");
            }
            if (JournalFile.isHeld(file)
                    || (journal != null && Files.exists(journal) && Files.isSameFile(file, journal))) {
                throw new IllegalArgumentException("is the journal of this run or of one under way."
                        + " A run goes on from its own journal by itself.");
            }
            experiments.read();
        } catch (IllegalArgumentException | CsvException | JournalException e) {
            throw new IllegalArgumentException(experiments.describe(e.getMessage()), e);
        } catch (IOException e) {
            throw new IllegalArgumentException(experiments.describe("cannot be read: " + e), e);
        }
        return experiments;
    }

    /** A first pass learns the decimal mark. */
    private void read() throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            Lines.Bytes bytes = (offset, buffer) ->
                    Channels.newInputStream(channel.position(offset)).readNBytes(buffer, 0, buffer.length);
            Sheet first = new Sheet(new Lines(bytes), columns);
            first.columns().warnOfNumberedOptions(file);
            Numerals numerals = new Numerals(first.separator());
            for (List<String> cells = first.next(); cells != null; cells = first.next()) {
                first.requireNoStrayResult(cells, numerals);
                first.note(cells, numerals);
            }
            Sheet sheet = new Sheet(new Lines(bytes), columns);
            for (List<String> cells = sheet.next(); cells != null; cells = sheet.next()) {
                add(sheet, cells, numerals);
            }
        }
        results.startAt(results.size());
        String outside = "outside the bounds, not among the options, or refused by the engine's constraint";
        if (skipped > 0 && results.size() + guesses.size() == 0) {
            throw new IllegalArgumentException(
                    "has %d rows, all of which are %s. The first is in %s.".formatted(skipped, outside, firstSkipped));
        }
        if (skipped > 0) {
            warn("has rows that are %s. Skipped: %d, the first in %s.".formatted(outside, skipped, firstSkipped));
        }
    }

    private String describe(@Nullable String fault) {
        return "The table " + file + " " + fault;
    }

    private void warn(String fault) {
        System.getLogger("org.multimodal").log(System.Logger.Level.WARNING, describe(fault));
    }

    private void add(Sheet sheet, List<String> cells, Numerals numerals) {
        List<OptionalLong> values = values(sheet, cells, new VariableCells(numerals));
        Genotype<G> genotype = genotype(values);
        String cell = Sheet.cell(cells, sheet.fitness());
        boolean isGuess = NO_RESULT.matcher(cell).matches();
        Number result = isGuess || cell.equalsIgnoreCase("failed") ? null : result(sheet, cells, numerals);
        if (genotype == null) {
            skip(sheet, cells, values.indexOf(OptionalLong.empty()));
        } else if (isGuess) {
            guesses.add(genotype);
        } else {
            results.add(columns.values(genotype), result);
            rank(genotype, result, sheet.line());
        }
    }

    /** Counts a row that is not valid. The variable at fault is -1 if the row fails as a whole. */
    private void skip(Sheet sheet, List<String> cells, int variable) {
        if (skipped++ == 0) {
            firstSkipped = "line " + sheet.line()
                    + (variable < 0
                            ? ""
                            : ", where "
                                    + sheet.describe(cells, sheet.variables().get(variable)));
        }
    }

    private void rank(Genotype<G> genotype, @Nullable Number result, long line) {
        if (result != null && !Ranking.isNaN(result)) {
            firstFraction = firstFraction == 0 && result.doubleValue() % 1 != 0 ? line : firstFraction;
            leaders.add(new Row<>(genotype, result, ranking.cost(result), line));
            if (leaders.size() > Math.max(RETRIED, engine.populationSize())) {
                leaders.remove();
            }
        }
    }

    /** Returns a row's variables, with none for those that lie outside their bounds. */
    private List<OptionalLong> values(Sheet sheet, List<String> cells, VariableCells reader) {
        return IntStream.range(0, columns.count())
                .mapToObj(i -> sheet.read(
                        cells,
                        sheet.variables().get(i),
                        cell -> reader.read(
                                sheet.columns().get(i),
                                sheet.columns().isBits() ? columns.get(i).format(Long.parseLong(cell)) : cell)))
                .toList();
    }

    /** Returns a row's genotype, or null if that is not valid. */
    private @Nullable Genotype<G> genotype(List<OptionalLong> values) {
        Genotype<G> genotype = values.contains(OptionalLong.empty())
                ? null
                : columns.genotype(
                        values.stream().mapToLong(OptionalLong::getAsLong).toArray());
        return genotype != null && genotype.isValid() && engine.constraint().test(Phenotype.of(genotype, 1))
                ? genotype
                : null;
    }

    private Number result(Sheet sheet, List<String> cells, Numerals numerals) {
        Number number = sheet.read(cells, sheet.fitness(), numerals::result);
        Constrained value = Terms.without(engine.optimize(), number.doubleValue());
        for (int k = 0; k < sheet.terms().size(); k += 2) {
            double term =
                    sheet.read(cells, sheet.terms().get(k), numerals::result).doubleValue();
            Constrained.Term limits = sheet.read(
                    cells,
                    sheet.terms().get(k + 1),
                    cell -> TermCells.limits(cell, text -> numerals.result(text).doubleValue()));
            value = value.between(term, limits.min(), limits.max());
        }
        return sheet.terms().isEmpty() ? number : value;
    }

    public long skipped() {
        return skipped;
    }

    /** Returns the rows that have no result. */
    public List<Genotype<G>> guesses() {
        return List.copyOf(guesses);
    }

    public boolean hasResults() {
        return !leaders.isEmpty();
    }

    /** Tells whether the results can stand for a fitness like a given one. Warns if they cannot. */
    public boolean suit(Object like) {
        boolean suits = leaders.element().result() instanceof Constrained
                ? like instanceof Constrained
                : Numbers.isPlain(like) && (firstFraction == 0 || Numbers.holdsFractions(like));
        if (!suits) {
            warn("has results that cannot be used as a fitness of the class %s%s."
                    .concat(" Its best %d rows are evaluated again.")
                    .formatted(
                            like.getClass().getSimpleName(),
                            like instanceof Constrained
                                    ? ", which needs the columns \"term 1\", \"limit 1\" and so on"
                                    : Numbers.isPlain(like) && firstFraction > 0 ? ", as in line " + firstFraction : "",
                            Math.min(RETRIED, leaders.size())));
        }
        return suits;
    }

    /** Returns the best rows, best first, for a table whose results do not suit. */
    public List<Genotype<G>> worthRetrying() {
        return leaders.stream()
                .sorted(bestFirst())
                .limit(RETRIED)
                .map(Row::genotype)
                .toList();
    }

    /** Returns the best rows, best first, with their results in the class of a fitness that they suit. */
    public <C extends Comparable<? super C>> List<Phenotype<G, C>> leaders(C like, long generation) {
        return leaders.stream()
                .sorted(bestFirst())
                .map(row -> Phenotype.of(row.genotype(), generation, as(like, row.result())))
                .toList();
    }

    /** Returns the number of the row with a result for a genotype, or a negative one. */
    public int rowOf(Genotype<G> genotype) {
        return results.first(columns.values(genotype));
    }

    /** Returns a genotype with the result in a row, or with none if that experiment failed. */
    public <C extends Comparable<? super C>> Phenotype<G, C> member(
            Genotype<G> genotype, long generation, int row, C like) {
        Number result = results.fitness(row);
        return result == null || (Ranking.isNaN(result) && !(like instanceof Double))
                ? Phenotype.of(genotype, generation)
                : Phenotype.of(genotype, generation, as(like, result));
    }

    @SuppressWarnings("unchecked") // The result has just been seen to be of the fitness's class.
    private static <C> C as(C like, Number result) {
        if (result instanceof BigInteger whole && like instanceof Long) {
            return (C) Long.valueOf(whole.longValue());
        }
        return like.getClass().isInstance(result) ? (C) result : Numbers.like(like, result.doubleValue());
    }
}
