package org.multimodal.benchmarks.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.jenetics.DoubleGene;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.benchmarks.solvers.FitSolver;
import org.multimodal.common.Outcome;
import org.multimodal.common.Residuals;

class FitsTest {
    @Test
    void theCertifiedParametersGiveTheCertifiedSumWithinBothKindsOfBounds() {
        Path data = data();

        for (boolean lazy : List.of(false, true)) {
            List<LeastSquares> fits = Nist.problems(data, lazy);
            assertThat(fits).hasSize(27);
            for (LeastSquares fit : fits) {
                double[] certified = Stream.of(Nist.certified(data, fit.name()))
                        .mapToDouble(row -> row[0])
                        .toArray();
                assertThat(fit.domain().contains(certified)).as(fit.name()).isTrue();
                assertThat(fit.sum().function().applyAsDouble(certified))
                        .as(fit.name())
                        .isCloseTo(fit.minimum(), within(1e-8 * fit.minimum() + 1e-18));
            }
        }
    }

    private static Path data() {
        Path data = Path.of(System.getProperty("suites.data", ""));
        assumeTrue(
                Files.isDirectory(data.resolve("nist-strd")) || Boolean.getBoolean("suites.required"),
                "No data in " + data);
        return data;
    }

    /**
     * Like parts of a model may swap places, so the errors are compared by size. Lanczos1 has only rounding for its
     * scatter.
     */
    @Test
    void aSolvedFitHasTheCertifiedStandardErrors() {
        List<String> solved = new ArrayList<>();
        for (LeastSquares problem : Nist.problems(data(), false)) {
            Outcome<DoubleGene, Residuals> outcome = FitSolver.auto(problem, problem.residuals())
                    .evaluations(2_000)
                    .seed(1)
                    .build()
                    .run();
            if (outcome.best().fitness().doubleValue() <= 1.0001 * problem.minimum()
                    && !problem.name().equals("Lanczos1")) {
                double[] certified = Stream.of(Nist.certified(data(), problem.name()))
                        .mapToDouble(row -> row[1])
                        .sorted()
                        .toArray();
                double[] found = IntStream.range(0, certified.length)
                        .mapToDouble(outcome.fit()::standardError)
                        .sorted()
                        .toArray();
                assertThat(IntStream.range(0, found.length).mapToDouble(i -> found[i] / certified[i]))
                        .as(problem.name() + "\n" + outcome.fit())
                        .allMatch(ratio -> Math.abs(ratio - 1) < 0.005);
                solved.add(problem.name());
            }
        }
        assertThat(solved).hasSizeGreaterThanOrEqualTo(20);
    }

    @Test
    void theAddedFitsReachTheirKnownMinimaAndNoLess() {
        Stream.concat(MoreGarbowHillstrom.ALL.stream(), Calibrations.ALL.stream())
                .forEach(problem -> assertThat(
                                FitSolver.RESIDUALS.solve(problem, 20_000, 1).best())
                        .as(problem.name())
                        .isCloseTo(problem.minimum(), within(problem.tolerance())));
    }
}
