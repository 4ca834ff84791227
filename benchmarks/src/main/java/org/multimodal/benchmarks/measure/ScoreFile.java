package org.multimodal.benchmarks.measure;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A CSV file with a line for each run, so that another build or a later day can pair its runs with these. */
public record ScoreFile(Path path) {
    private static final String HEADER = "suite,half,variant,task,seed,score,seconds";

    /** The runs of one variant, by its name. */
    public record Saved(String variant, Scores scores) {}

    /** Adds runs to the file, which is created if need be. */
    public void append(Suite suite, String variant, Scores scores) {
        String lines = scores.runs().stream()
                .map(run -> Table.format(
                        "%s%s,%s,%d,%s,%.4f\n",
                        key(suite), variant, run.task(), run.seed(), run.score(), run.seconds()))
                .collect(Collectors.joining());
        try {
            boolean fresh = Files.notExists(path) || Files.size(path) == 0;
            Files.writeString(path, fresh ? HEADER + "\n" + lines : lines, CREATE, APPEND);
        } catch (IOException e) {
            throw new IllegalArgumentException("%s cannot be written: %s".formatted(path, e), e);
        }
    }

    /**
     * Returns the runs that {@link Scores#measure} would make, of the first variant that the file has for a suite. Of a
     * run that was saved twice, the first counts.
     *
     * @throws IllegalArgumentException if one of them is missing
     */
    public Saved read(Suite suite, long firstRun, int count) {
        List<String[]> rows = rows(suite);
        String variant = rows.get(0)[2];
        Map<String, String[]> saved = new HashMap<>();
        rows.stream()
                .filter(row -> row[2].equals(variant))
                .forEach(row -> saved.putIfAbsent(row[3] + "," + row[4], row));
        List<Scores.Run> runs = new ArrayList<>();
        for (Task task : suite.tasks()) {
            for (int k = 0; k < count; k++) {
                long seed = suite.half().seed(firstRun + k);
                String[] row = saved.get(task.name() + "," + seed);
                if (row == null) {
                    throw new IllegalArgumentException("%s has no run of %s on %s in %s with seed %d."
                            .formatted(path, variant, task.name(), suite.name(), seed));
                }
                runs.add(new Scores.Run(task.name(), seed, Double.parseDouble(row[5]), Double.parseDouble(row[6])));
            }
        }
        return new Saved(variant, new Scores(runs));
    }

    private List<String[]> rows(Suite suite) {
        try {
            List<String[]> rows = Files.readAllLines(path).stream()
                    .filter(line -> line.startsWith(key(suite)))
                    .map(line -> line.split(",", -1))
                    .toList();
            if (rows.isEmpty()) {
                throw new IllegalArgumentException(
                        "%s has no runs of the %s half of %s.".formatted(path, suite.half(), suite.name()));
            }
            if (rows.stream().anyMatch(row -> row.length != HEADER.split(",", -1).length)) {
                throw new IllegalArgumentException("Each line of %s must have the cells %s.".formatted(path, HEADER));
            }
            return rows;
        } catch (IOException e) {
            throw new IllegalArgumentException("%s cannot be read: %s".formatted(path, e), e);
        }
    }

    private static String key(Suite suite) {
        return suite.name() + "," + suite.half() + ",";
    }
}
