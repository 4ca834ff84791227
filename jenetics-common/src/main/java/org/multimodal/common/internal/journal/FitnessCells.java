package org.multimodal.common.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jenetics.Optimize;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.Residuals;
import org.multimodal.common.internal.csv.Cells;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.util.Criteria;
import org.multimodal.common.internal.util.Require;
import org.multimodal.common.internal.util.Vectors;
import org.multimodal.common.internal.util.Views;

/**
 * How a fitness stands in a row. Its objectives lead the variables, and its terms or residuals trail them.
 *
 * @param direction the engine's
 * @param objectives their names and directions; the values are 0
 * @param terms their names
 * @param elements for a Vec: "double", "int" or "long", and whether it has come from a factory
 */
public record FitnessCells(
        FitnessType type,
        Optimize direction,
        List<Constrained.Objective> objectives,
        List<String> terms,
        int residuals,
        String elements) {

    /** The lines of a header that it reads. */
    static final String FACTS = "fitness [A-Z].*|objective \\d+ (minimum|maximum) \\S+|term \\d+ named \\S+";

    private static final String FACTORY = " from a factory";

    /** A spreadsheet's cell holds 32,767 characters. */
    private static final int RESIDUALS_IN_A_CELL = 3_000;

    /** Returns the cells for values like a given one, or throws {@link JournalException} if that has no text. */
    public static FitnessCells of(Object fitness, Optimize direction) {
        Measures value = Measures.of(fitness);
        FitnessType type = FitnessType.of(fitness);
        return new FitnessCells(
                type,
                direction,
                value.objectives(direction).stream()
                        .map(each -> new Constrained.Objective(each.name(), each.optimize(), 0))
                        .toList(),
                List.copyOf(value.termNames()),
                value.residualCount(),
                type == FitnessType.VEC ? elements(fitness) : "");
    }

    private static String elements(Object vec) {
        Object data = Vectors.data(vec);
        if (!(data instanceof double[] || data instanceof int[] || data instanceof long[])) {
            throw new JournalException("needs a Vec of double[], int[] or long[], but it was of "
                    + data.getClass().getSimpleName() + ".");
        }
        return data.getClass().getComponentType().getName() + (Vectors.isSimple(vec) ? "" : FACTORY);
    }

    /** Reads what {@link #facts()} has written, or throws {@link IllegalArgumentException}. */
    public static FitnessCells parse(List<String> facts, Optimize direction) {
        String[] words = (facts.isEmpty() ? "" : facts.get(0)).split(" ", 4);
        FitnessType type = FitnessType.named(words.length > 1 && words[0].equals("fitness") ? words[1] : "")
                .orElseThrow(
                        () -> new IllegalArgumentException(facts.isEmpty() ? "the fitness is missing" : facts.get(0)));
        String detail = words.length > 3 ? words[3] : "0";
        int count = type == FitnessType.VEC ? 0 : Integer.parseUnsignedInt(detail.split(" ", -1)[0]);
        Require.that(count >= 0 && count <= 1_000_000, "the count in its fitness", count, "at most 1,000,000");
        List<String> terms = new ArrayList<>(Views.list(type == FitnessType.CONSTRAINED ? count : 0, Criteria::term));
        List<Constrained.Objective> objectives = new ArrayList<>();
        facts.stream().skip(1).forEach(fact -> read(fact.split(" ", -1), objectives, terms));
        if (objectives.isEmpty()) {
            objectives.add(new Constrained.Objective(Criteria.objective(0), direction, 0));
        }
        return new FitnessCells(
                type,
                direction,
                objectives,
                terms,
                type == FitnessType.RESIDUALS ? count : 0,
                type == FitnessType.VEC ? detail : "");
    }

    private static void read(String[] fact, List<Constrained.Objective> objectives, List<String> terms) {
        int index = fact.length == 4 ? Integer.parseInt(fact[1]) - 1 : -1;
        boolean isTerm = fact[0].equals("term");
        if (isTerm ? index < 0 || index >= terms.size() : index != objectives.size()) {
            throw new IllegalArgumentException(String.join(" ", fact));
        }
        String name = URLDecoder.decode(fact[3], UTF_8);
        if (isTerm) {
            terms.set(index, name);
        } else {
            objectives.add(new Constrained.Objective(name, Optimize.valueOf(fact[2].toUpperCase(Locale.ROOT)), 0));
        }
    }

    /** Returns the lines that describe it in a header. Names are encoded, so that no spreadsheet splits them. */
    public List<String> facts() {
        List<String> facts = new ArrayList<>(List.of("fitness " + this));
        for (int k = 0; k < objectives.size() && !isOneUnnamed(); k++) {
            Constrained.Objective own = objectives.get(k);
            facts.add("objective " + (k + 1) + " " + own.optimize().name().toLowerCase(Locale.ROOT) + " "
                    + URLEncoder.encode(own.name(), UTF_8));
        }
        IntStream.range(0, terms.size())
                .filter(k -> !terms.get(k).equals(Criteria.term(k)))
                .forEach(k -> facts.add("term " + (k + 1) + " named " + URLEncoder.encode(terms.get(k), UTF_8)));
        return facts;
    }

    private boolean isOneUnnamed() {
        return type != FitnessType.VEC
                && objectives.size() == 1
                && objectives.get(0).name().equals(Criteria.objective(0));
    }

    /** Names what differs in the fitness of another run, or returns null if its rows can follow these. */
    @Nullable
    String change(FitnessCells other) {
        if (!toString().equals(other.toString()) || objectives.size() != other.objectives.size()) {
            return "its fitness is %s, and the engine's is %s".formatted(describe(), other.describe());
        }
        for (int k = 0; k < objectives.size(); k++) {
            Constrained.Objective own = objectives.get(k);
            Constrained.Objective next = other.objectives.get(k);
            if (own.optimize() != next.optimize() || Terms.differ(own.name(), next.name(), Criteria.objective(k))) {
                return "it seeks %s, where the engine seeks %s".formatted(Terms.describe(own), Terms.describe(next));
            }
        }
        return IntStream.range(0, terms.size())
                .filter(k -> Terms.differ(terms.get(k), other.terms.get(k), Criteria.term(k)))
                .mapToObj(
                        k -> "it has the term %s, where the engine has %s".formatted(terms.get(k), other.terms.get(k)))
                .findFirst()
                .orElse(null);
    }

    private String describe() {
        return this + (objectives.size() > 1 ? " with " + objectives.size() + " objectives" : "");
    }

    public List<String> leadingNames() {
        return isOneUnnamed()
                ? List.of("fitness")
                : objectives.stream().map(each -> Cells.guarded(each.name())).toList();
    }

    List<String> trailingNames() {
        return residuals > 0
                ? Views.list(trailingCount(), k -> "packed residuals " + (k + 1))
                : TermCells.names(terms).stream().map(Cells::guarded).toList();
    }

    int trailingCount() {
        return terms.isEmpty() ? (residuals + RESIDUALS_IN_A_CELL - 1) / RESIDUALS_IN_A_CELL : 1 + 2 * terms.size();
    }

    /** Returns the leading and then the trailing cells of a fitness. Those that a diverged one lacks are empty. */
    public List<String> format(Object fitness) {
        Measures value = Measures.of(fitness);
        List<String> cells = new ArrayList<>(
                switch (type) {
                    case VEC -> Views.list(objectives.size(), k -> String.valueOf(Vectors.number(fitness, k)));
                    case CONSTRAINED ->
                        value.objectives(direction).stream()
                                .map(each -> Double.toString(each.value()))
                                .toList();
                    default -> List.of(fitness.toString());
                });
        padTo(objectives.size(), cells);
        if (trailingCount() > 0) {
            cells.addAll(residuals > 0 ? pack(value.residuals()) : TermCells.format(value));
        }
        padTo(objectives.size() + trailingCount(), cells);
        return cells;
    }

    private static void padTo(int size, List<String> cells) {
        cells.addAll(Collections.nCopies(size - cells.size(), ""));
    }

    /** As text that no spreadsheet rounds, or takes for a formula. */
    private static List<String> pack(double[] values) {
        List<String> cells = new ArrayList<>();
        for (int from = 0; from < values.length; from += RESIDUALS_IN_A_CELL) {
            int count = Math.min(RESIDUALS_IN_A_CELL, values.length - from);
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * count);
            bytes.asDoubleBuffer().put(values, from, count);
            cells.add("b" + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array()));
        }
        return cells;
    }

    /**
     * Reads what {@link #format} has written. Throws {@link IllegalArgumentException} or {@link ArithmeticException} if
     * it cannot.
     */
    public Object parse(List<String> cells) {
        List<String> leading = cells.subList(0, objectives.size());
        List<String> trailing = cells.subList(objectives.size(), cells.size());
        return switch (type) {
            case VEC -> vec(leading);
            case RESIDUALS -> unpack(trailing, Double.parseDouble(cells.get(0)));
            case CONSTRAINED ->
                TermCells.parse(
                        Terms.without(
                                objectives,
                                IntStream.range(0, leading.size())
                                        .takeWhile(
                                                k -> k == 0 || !leading.get(k).isEmpty())
                                        .mapToDouble(k -> Double.parseDouble(leading.get(k)))
                                        .toArray()),
                        terms,
                        trailing);
            default -> type.parse(cells.get(0));
        };
    }

    private static Residuals unpack(List<String> cells, double sum) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (String cell : cells) {
            ByteBuffer bytes = ByteBuffer.wrap(Base64.getUrlDecoder().decode(cell.isEmpty() ? "" : cell.substring(1)));
            while (bytes.remaining() >= Double.BYTES) {
                values.add(bytes.getDouble());
            }
        }
        Residuals fit = Residuals.of(values.build().toArray());
        if (Math.abs(fit.doubleValue() - sum) > 1e-12 * Math.abs(sum)) {
            throw new IllegalArgumentException(
                    "its fitness is not the sum of squares of its residuals, so one was changed");
        }
        return fit;
    }

    /** Returns the Vec with some elements, which are written with a decimal point. */
    public Object vec(List<String> cells) {
        Object data = elements.startsWith("double")
                ? cells.stream().mapToDouble(Double::parseDouble).toArray()
                : elements.startsWith("int")
                        ? cells.stream()
                                .mapToInt(cell -> Math.toIntExact(FitnessType.parseWhole(cell)))
                                .toArray()
                        : cells.stream().mapToLong(FitnessType::parseWhole).toArray();
        // A factory's directions are those under an engine that maximises.
        return Vectors.of(
                data,
                !elements.endsWith(FACTORY)
                        ? List.of()
                        : objectives.stream()
                                .map(each -> each.optimize() == direction ? Optimize.MAXIMUM : Optimize.MINIMUM)
                                .toList());
    }

    /** Adds a fitness to a check, by its values if those are doubles, since versions of Java print them differently. */
    void check(@Nullable Object fitness, CRC32 crc) {
        if (fitness == null || !(type.isFloating() || elements.startsWith("double"))) {
            crc.update((fitness == null ? Rows.FAILED : String.join(" ", format(fitness))).getBytes(UTF_8));
            return;
        }
        Measures value = Measures.of(fitness);
        if (type != FitnessType.VEC) {
            check(value.numbers(), crc);
        }
        if (type == FitnessType.VEC || objectives.size() > 1) {
            check(
                    value.objectives(direction).stream()
                            .skip(type == FitnessType.VEC ? 0 : 1)
                            .mapToDouble(Constrained.Objective::value)
                            .toArray(),
                    crc);
        }
        check(value.residuals(), crc);
    }

    private static void check(double[] numbers, CRC32 crc) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * numbers.length);
        for (double number : numbers) {
            bytes.putLong(Double.doubleToLongBits(number));
        }
        crc.update(bytes.flip());
    }

    @Override
    public String toString() {
        return switch (type) {
            case CONSTRAINED -> type + " with " + terms.size() + " terms";
            case RESIDUALS -> type + " with " + residuals + " values";
            case VEC -> type + " of " + elements;
            default -> type.toString();
        };
    }
}
