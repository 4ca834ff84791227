package org.multimodal.benchmarks.discrete;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.benchmarks.measure.DiscreteTrial;
import org.multimodal.benchmarks.solvers.DiscreteSolver;

class DiscreteProblemsTest {
    @Test
    void theKnapsacksOptimumIsExact() {
        assertThat(GeneratedProblems.bestValue(new int[] {5, 4, 6, 3}, new int[] {10, 40, 30, 50}, 10))
                .isEqualTo(90);
    }

    @Test
    void trapsSlopeAwayFromTheirOptimum() {
        ToDoubleFunction<int[]> cost = GeneratedProblems.traps(2, 2).cost();

        assertThat(Stream.of(new int[] {1, 1, 1, 1}, new int[4], new int[] {1, 0, 0, 0})
                        .map(cost::applyAsDouble))
                .containsExactly(0.0, 2.0, 3.0);
    }

    @Test
    void thePublishedSolutionsHaveThePublishedCosts() throws IOException {
        Path data = Path.of(System.getProperty("suites.data", ""));
        Assumptions.assumeTrue(
                Files.isDirectory(data.resolve("qaplib")) || Boolean.getBoolean("suites.required"),
                "No data in " + data);
        DiscreteProblem assignment = PublicProblems.assignments(data).get(0);
        DiscreteProblem glass = PublicProblems.spinGlasses(data).get(0);

        assertThat(assignment
                        .cost()
                        .applyAsDouble(Stream.of(Files.readString(data.resolve("qaplib/chr12a.sln"))
                                        .strip()
                                        .split("\\s+"))
                                .skip(2)
                                .mapToInt(item -> Integer.parseInt(item) - 1)
                                .toArray()))
                .isEqualTo(assignment.optimum());
        assertThat(glass.cost()
                        .applyAsDouble(Files.readString(data.resolve("ising/pm_100_100.txt"))
                                .split("\\s+")[1]
                                .chars()
                                .map(bit -> bit - '0')
                                .toArray()))
                .isEqualTo(glass.optimum());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void autoLearnsTheBlocksOfShuffledTraps(long seed) {
        assertThat(DiscreteSolver.AUTO
                        .solve(new DiscreteTrial(GeneratedProblems.traps(8, 6), 15_000, seed))
                        .isSolved())
                .isTrue();
    }
}
