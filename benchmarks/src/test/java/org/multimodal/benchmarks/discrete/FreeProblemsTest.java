package org.multimodal.benchmarks.discrete;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.benchmarks.measure.DiscreteTrial;
import org.multimodal.benchmarks.solvers.DiscreteSolver;

class FreeProblemsTest {
    static List<DiscreteProblem> problems() {
        return FreeProblems.all();
    }

    private static double cost(DiscreteProblem problem, int... symbols) {
        return problem.cost().applyAsDouble(symbols);
    }

    @Test
    void knownSolutionsAreOptimal() {
        assertThat(cost(FreeProblems.sextic(), 2, 1, 2, 3, 2, 3, 3, 3, 1, 2, 3, 2, 3, 3, 3))
                .isZero();
        assertThat(cost(FreeProblems.surface(), 0, 2, 5, 0, 2, 3, 3, 5, 1, 4, 2, 6, 3))
                .isZero();
        assertThat(cost(
                        FreeProblems.multiplexer(),
                        3,
                        6,
                        3,
                        5,
                        3,
                        4,
                        14,
                        13,
                        3,
                        4,
                        12,
                        11,
                        3,
                        5,
                        3,
                        4,
                        10,
                        9,
                        3,
                        4,
                        8,
                        7))
                .isZero();
        assertThat(cost(FreeProblems.sortingNetwork(), 4, 6, 10, 5, 12, 2, 11, 0, 9, 14, 5, 12))
                .isEqualTo(12);
    }

    @Test
    void anEmptySentenceIsTheWorst() {
        assertThat(cost(FreeProblems.surface())).isEqualTo(2500);
        assertThat(cost(FreeProblems.majority())).isEqualTo(128);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theEngineRunsRepeatably(DiscreteProblem problem) {
        double best =
                DiscreteSolver.ENGINE.solve(new DiscreteTrial(problem, 300, 1)).best();

        assertThat(DiscreteSolver.ENGINE
                        .solve(new DiscreteTrial(problem, 300, 1))
                        .best())
                .isFinite()
                .isEqualTo(best);
    }
}
