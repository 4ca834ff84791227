package org.multimodal.benchmarks.problems;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;

/** A folder with a public suite's data, which is not ours to ship. */
public final class DataFolder {
    private final Path root;
    private final String advice;

    /** The advice tells the user where to get the data. */
    public DataFolder(Path root, String advice) {
        this.root = root;
        this.advice = advice;
    }

    /** Returns the first rows and columns of a file of numbers, found in this folder or one of its usual subfolders. */
    double[][] read(String name, int rows, int columns) {
        Path file = find(name);
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            double[][] numbers = lines.filter(line -> !line.isBlank())
                    .limit(rows)
                    .map(line -> Stream.of(line.strip().split("\\s+"))
                            .limit(columns)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
            if (numbers.length < rows || Stream.of(numbers).anyMatch(row -> row.length < columns)) {
                throw new IllegalArgumentException(
                        "%s must have %d lines of %d numbers.".formatted(file, rows, columns));
            }
            return numbers;
        } catch (IOException | NumberFormatException e) {
            throw new IllegalArgumentException("%s cannot be read: %s".formatted(file, e), e);
        }
    }

    private Path find(String name) {
        return Stream.of("", "data", "input_data")
                .map(folder -> root.resolve(folder).resolve(name))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("%s is not in %s. %s".formatted(name, root, advice)));
    }

    /** Returns what a parser makes of a file's text. */
    public <T> T parse(String name, Function<String, T> parser) {
        Path file = find(name);
        try {
            return parser.apply(Files.readString(file, StandardCharsets.ISO_8859_1));
        } catch (IOException | RuntimeException e) {
            throw new IllegalArgumentException("%s cannot be read: %s".formatted(file, e), e);
        }
    }
}
