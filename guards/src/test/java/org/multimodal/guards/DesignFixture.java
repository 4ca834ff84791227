package org.multimodal.guards;

import io.jenetics.ext.moea.Vec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.multimodal.common.Constrained;
import org.multimodal.common.Residuals;
import org.multimodal.common.Variables.Values;

/** The files that one release wrote for a {@link DesignProblem}, read without the library's help. */
record DesignFixture<C extends Comparable<? super C>>(DesignProblem<C> problem, Path folder) {
    private static final Path FIXTURES = Path.of("src/test/resources/designs");

    /** A table has the trial's number and the variables before its results. */
    private static final int FIRST_RESULT_COLUMN = 8;

    record Result<C>(Values point, C fitness) {}

    static List<DesignFixture<?>> all() throws IOException {
        try (Stream<Path> files = Files.walk(FIXTURES)) {
            return files.filter(file -> file.endsWith("run.csv"))
                    .map(Path::getParent)
                    .sorted()
                    .<DesignFixture<?>>map(folder -> new DesignFixture<>(problemOf(folder), folder))
                    .toList();
        }
    }

    private static DesignProblem<?> problemOf(Path folder) {
        return DesignProblem.ALL.stream()
                .filter(problem -> folder.endsWith(problem.name()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No DesignProblem has the name of " + folder));
    }

    Path run() {
        return folder.resolve("run.csv");
    }

    Path study() {
        return folder.resolve("study.csv");
    }

    Path table() {
        return folder.resolve("pending.csv");
    }

    /** Returns the first result of each point. Only a noisy run has more. */
    List<Result<C>> firstResultsOfTheRun() {
        Map<Values, Result<C>> first = new LinkedHashMap<>();
        rows(run()).stream().map(this::result).forEach(result -> first.putIfAbsent(result.point(), result));
        return List.copyOf(first.values());
    }

    /** Returns the results of the trials by their numbers, without the failures. */
    Map<Long, Result<C>> told() {
        Map<Long, Result<C>> told = new LinkedHashMap<>();
        events("told")
                .filter(row -> !row.get("fitness").equals("failed"))
                .forEach(row -> told.put(Long.valueOf(row.get("number")), result(row)));
        return told;
    }

    /** Returns the rows of the table that the study started from, and then the results of its trials. */
    List<Result<C>> resultsOfTheStudy() {
        return Stream.concat(events("known").map(this::result), told().values().stream())
                .toList();
    }

    Map<Long, Values> pending() {
        Map<Long, Values> pending = new HashMap<>();
        rows(table()).forEach(row -> pending.put(Long.valueOf(row.get("trial")), DesignProblem.point(row)));
        return pending;
    }

    long lastNumber() {
        return Collections.max(pending().keySet());
    }

    /** Returns the lines of the table, with each trial's exact result in the empty cells. */
    List<String> filledTable() {
        List<String> lines = new ArrayList<>(List.of(lines(table()).get(0)));
        for (Map<String, String> row : rows(table())) {
            PrimitiveIterator.OfDouble numbers =
                    numbers(problem.exact().apply(DesignProblem.point(row))).iterator();
            List<String> cells = new ArrayList<>(row.values());
            cells.subList(FIRST_RESULT_COLUMN, cells.size())
                    .replaceAll(cell -> cell.isEmpty() ? Double.toString(numbers.nextDouble()) : cell);
            lines.add(String.join(",", cells));
        }
        return lines;
    }

    private static DoubleStream numbers(Object fitness) {
        if (fitness instanceof Constrained value) {
            return DoubleStream.concat(
                    value.objectives().stream().mapToDouble(Constrained.Objective::value),
                    value.terms().stream().mapToDouble(Constrained.Term::value));
        }
        if (fitness instanceof Residuals residuals) {
            return Arrays.stream(residuals.toArray());
        }
        return fitness instanceof Vec<?> vec ? Arrays.stream((double[]) vec.data()) : DoubleStream.of((Double) fitness);
    }

    Result<C> exactResult(Values point) {
        return new Result<>(point, problem.exact().apply(point));
    }

    @SuppressWarnings("unchecked") // A noisy fitness is a Double.
    private Result<C> result(Map<String, String> row) {
        Values point = DesignProblem.point(row);
        return problem.noisy() ? new Result<>(point, (C) Double.valueOf(row.get("fitness"))) : exactResult(point);
    }

    private Stream<Map<String, String>> events(String kind) {
        return rows(study()).stream().filter(row -> row.get("event").equals(kind));
    }

    /** Returns the cells of each row by their headings. No cell of these problems needs quotes. */
    private static List<Map<String, String>> rows(Path file) {
        List<String[]> lines =
                lines(file).stream().map(line -> line.split(",", -1)).toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (String[] cells : lines.subList(1, lines.size())) {
            Map<String, String> row = new LinkedHashMap<>();
            for (int k = 0; k < cells.length; k++) {
                row.put(lines.get(0)[k], cells[k]);
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return FIXTURES.relativize(folder).toString();
    }
}
