package org.multimodal.benchmarks.fronts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.benchmarks.solvers.FrontSolver;

class FrontProblemsTest {
    @Test
    void theDesignsGiveTheirAuthorsValues() throws IOException {
        Path file = Path.of(System.getProperty("suites.data", ""), "re-problems", "reference-values.csv");
        assumeTrue(Files.exists(file) || Boolean.getBoolean("suites.required"), "No data in " + file);
        List<List<String>> rows = Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();

        for (FrontProblem design : EngineeringDesigns.ALL) {
            assertThat(rows)
                    .filteredOn(row -> row.get(0).equals(design.name()))
                    .hasSize(12)
                    .allSatisfy(row -> {
                        double[] wanted = numbers(row.subList(8, 12));
                        double[] found = design.objectives().apply(numbers(row.subList(1, 8)));
                        IntStream.range(0, wanted.length)
                                .forEach(i -> assertThat(found[i])
                                        .isCloseTo(wanted[i], within(1e-9 * (1 + Math.abs(wanted[i])))));
                    });
        }
    }

    private static double[] numbers(List<String> cells) {
        return cells.stream()
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theVolumeIsThatOfTheDominatedCells(int m) {
        Random random = new Random(m);
        List<double[]> points = Stream.generate(
                        () -> random.ints(m, 0, 6).asDoubleStream().toArray())
                .limit(12)
                .toList();
        long cells = IntStream.range(0, (int) Math.pow(6, m))
                .filter(cell -> points.stream()
                        .anyMatch(p -> IntStream.range(0, m).allMatch(i -> p[i] <= cell / (int) Math.pow(6, i) % 6)))
                .count();

        assertThat(DominatedVolume.of(points, 6)).isEqualTo((double) cells);
    }

    @ParameterizedTest
    @EnumSource(FrontSolver.class)
    void everySolverSpendsItsBudgetAndRepeats(FrontSolver solver) {
        for (FrontProblem problem :
                List.of(EngineeringDesigns.ALL.get(1), HardFronts.ALL.get(6), HardFronts.ALL.get(8))) {
            FrontTrial trial = solver.solve(new FrontTrial(problem, 250, 1));

            assertThat(trial.isOver()).isTrue();
            assertThat(trial.gap())
                    .isBetween(0.0, 99.0)
                    .isEqualTo(solver.solve(new FrontTrial(problem, 250, 1)).gap());
        }
    }
}
