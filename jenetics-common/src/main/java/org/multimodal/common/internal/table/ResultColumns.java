package org.multimodal.common.internal.table;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.Residuals;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.journal.FitnessCells;
import org.multimodal.common.internal.journal.TermCells;
import org.multimodal.common.internal.util.Criteria;
import org.multimodal.common.internal.util.Vectors;

/** The columns of a table that hold a result. Which those are depends on the fitness, if a value of that is known. */
final class ResultColumns {
    static final String FITNESS = "fitness";

    private static final Pattern NO_RESULT =
            Pattern.compile("|-+|\\?|#?n/?a|null|none|<na>|tbd", Pattern.CASE_INSENSITIVE);

    private final Sheet sheet;
    private final Optimize direction;
    private final @Nullable Measures like;

    /**
     * The places of the objectives or of the residuals, and those of the terms' values and limits. A limit may lack
     * one.
     */
    private final List<Integer> numbers = new ArrayList<>();

    private final List<Integer> values = new ArrayList<>();
    private final List<Integer> limits = new ArrayList<>();
    private final boolean residuals;
    private final ColumnNames unique;

    /** Throws {@link IllegalArgumentException} if the sheet has only some of the columns that are needed. */
    ResultColumns(Sheet sheet, Optimize direction, @Nullable Object fitness) {
        this.sheet = sheet;
        this.direction = direction;
        this.like = fitness != null && dependOn(fitness) ? Measures.of(fitness) : null;
        this.unique = new ColumnNames(sheet.columns().names());
        this.residuals = sheet.placeOf(residual(0)) >= 0
                && (fitness == null
                        ? sheet.placeOf(FITNESS) < 0
                        : Measures.of(fitness).residualCount() > 0);
        if (residuals) {
            IntStream.iterate(0, k -> k + 1)
                    .map(k -> sheet.claim(residual(k)))
                    .takeWhile(place -> place >= 0)
                    .forEach(numbers::add);
        } else {
            findObjectives();
            if (sheet.preamble().isOfAJournal()) {
                sheet.claim("feasible");
            }
            findTerms();
        }
    }

    /** Tells whether a table for a fitness may have other columns than "fitness", "term 1", "limit 1" and so on. */
    static boolean dependOn(Object fitness) {
        Measures value = Measures.of(fitness);
        return value.hasNames() || value.hasSeveralObjectives() || value.residualCount() > 0;
    }

    static String residual(int index) {
        return "residual " + (index + 1);
    }

    private void findObjectives() {
        List<String> names = like == null
                ? List.of(FITNESS)
                : like.objectives(direction).stream()
                        .map(objective -> nameOf(objective, like))
                        .toList();
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            String plain = names.size() == 1 ? FITNESS : name;
            String counted = like == null ? name : Criteria.objective(k);
            numbers.add(sheet.claim(unique.next(name), name, plain, counted));
        }
        if (numbers.stream().allMatch(place -> place < 0)) {
            numbers.clear();
        }
        requireAll(numbers, names);
    }

    private void findTerms() {
        List<String> names = like != null
                ? like.termNames()
                : IntStream.iterate(0, k -> k + 1)
                        .takeWhile(k -> sheet.placeOf("limit " + (k + 1)) >= 0)
                        .mapToObj(Criteria::term)
                        .takeWhile(name -> sheet.placeOf(name) >= 0)
                        .toList();
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            String limit = TermCells.limitName(name, k);
            int own = sheet.claim(unique.next(name), name, Criteria.term(k));
            values.add(own >= 0 ? own : objectiveNamed(name));
            limits.add(sheet.claim(unique.next(limit), limit, "limit " + (k + 1)));
        }
        // One objective without its terms still tells which rows are worth a new evaluation.
        if (numbers.isEmpty() || (numbers.size() == 1 && values.stream().allMatch(place -> place < 0))) {
            values.clear();
            limits.clear();
        }
        requireAll(values, names);
    }

    /** One column will do for a quantity that is both an objective and a term. */
    private int objectiveNamed(String name) {
        return sheet.heading().placesOf(name).stream()
                .filter(numbers::contains)
                .findFirst()
                .orElse(-1);
    }

    private static void requireAll(List<Integer> places, List<String> names) {
        if (places.contains(-1)) {
            throw new IllegalArgumentException(
                    "has no column named \"%s\", which the fitness needs.".formatted(names.get(places.indexOf(-1))));
        }
    }

    boolean exist() {
        return !numbers.isEmpty();
    }

    /** Returns the name that the first of them should have. */
    String firstName() {
        return like == null ? FITNESS : nameOf(like.objectives(direction).get(0), like);
    }

    /** Returns the name of the column for one of a fitness's objectives. */
    static String nameOf(Constrained.Objective objective, Measures fitness) {
        return fitness.objectiveCount() == 1 && objective.name().equals(Criteria.objective(0))
                ? FITNESS
                : objective.name();
    }

    /** Returns the columns in the order in which a study writes them. */
    Stream<Integer> places() {
        Stream<Integer> terms =
                IntStream.range(0, values.size()).boxed().flatMap(k -> Stream.of(values.get(k), limits.get(k)));
        return Stream.concat(numbers.stream(), terms);
    }

    boolean isALimit(int place) {
        return limits.contains(place);
    }

    /** Returns the columns that a user fills in. */
    private Stream<Integer> measured() {
        return Stream.concat(numbers.stream(), values.stream());
    }

    private boolean lacksAValue(List<String> cells) {
        return measured()
                .anyMatch(place -> NO_RESULT.matcher(Sheet.cell(cells, place)).matches());
    }

    private boolean hasFailed(List<String> cells) {
        return measured().anyMatch(place -> Sheet.cell(cells, place).equalsIgnoreCase("failed"));
    }

    /** A simulation that has diverged may have nothing else to show. */
    private boolean hasDiverged(List<String> cells, Numerals numerals) {
        return !NO_RESULT.matcher(Sheet.cell(cells, numbers.get(0))).matches()
                && !Double.isFinite(
                        sheet.read(cells, numbers.get(0), numerals::result).doubleValue());
    }

    /** Tells whether a row has no whole result yet. */
    boolean areOpen(List<String> cells, Numerals numerals) {
        return !exist() || (lacksAValue(cells) && !hasFailed(cells) && !hasDiverged(cells, numerals));
    }

    /** Returns the result in a row that is not open, or null if its evaluation has failed. */
    @Nullable
    Object read(List<String> cells, Numerals numerals) {
        if (hasFailed(cells)) {
            return null;
        }
        if (lacksAValue(cells)) {
            return Double.NaN;
        }
        Number first = sheet.read(cells, numbers.get(0), numerals::result);
        if (like != null && Vectors.isVec(like.fitness())) {
            return vec(like.fitness(), cells, numerals);
        }
        double[] all = numbers.stream()
                .mapToDouble(place -> sheet.read(cells, place, numerals::result).doubleValue())
                .toArray();
        if (residuals) {
            return Residuals.of(all);
        }
        return areConstrained() ? withTerms(all, cells, numerals) : first;
    }

    private boolean areConstrained() {
        return like == null
                ? !values.isEmpty()
                : like.isConstrained() && values.size() == like.terms().size();
    }

    private Object vec(Object other, List<String> cells, Numerals numerals) {
        FitnessCells kind = FitnessCells.of(other, direction);
        boolean whole = !(Vectors.data(other) instanceof double[]);
        return kind.vec(numbers.stream()
                .map(place -> sheet.read(
                        cells,
                        place,
                        cell -> whole
                                ? whole(cell, other, numerals)
                                : numerals.result(cell).toString()))
                .toList());
    }

    private static String whole(String cell, Object vec, Numerals numerals) {
        long most = Vectors.data(vec) instanceof int[] ? Integer.MAX_VALUE : Long.MAX_VALUE;
        return Long.toString(new VariableCells(numerals)
                .whole(cell, -most - 1, most)
                .orElseThrow(() -> new IllegalArgumentException("is too large for the fitness")));
    }

    private Constrained withTerms(double[] objectives, List<String> cells, Numerals numerals) {
        Constrained value = like == null
                ? Terms.without(direction, objectives[0])
                : Terms.without(like.objectives(direction), objectives);
        for (int k = 0; k < values.size(); k++) {
            double term = sheet.read(cells, values.get(k), numerals::result).doubleValue();
            Constrained.Term limit = limits.get(k) < 0
                    ? requireNonNull(like).terms().get(k)
                    : sheet.read(
                            cells,
                            limits.get(k),
                            cell -> TermCells.limits(
                                    cell, text -> numerals.result(text).doubleValue()));
            value = value.between(
                    like == null ? Criteria.term(k) : like.termNames().get(k), term, limit.min(), limit.max());
        }
        return value;
    }
}
