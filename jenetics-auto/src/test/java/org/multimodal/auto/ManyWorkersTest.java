package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

class ManyWorkersTest {
    /** A slanted valley with kinks, which only a search of some depth follows. */
    private static double valley(double[] x) {
        double sum = 0;
        double prefix = 0;
        for (int i = 0; i < x.length; i++) {
            prefix += x[i] - 1.3;
            sum += (i + 1) * Math.abs(prefix);
        }
        return sum;
    }

    @Test
    void aSmallBudgetIsNotSplitUntilNoIslandConverges() {
        double[] errors = LongStream.rangeClosed(1, 5)
                .mapToDouble(seed -> Auto.builder(
                                Fixtures.engine(ManyWorkersTest::valley, 10).build())
                        .workers(64)
                        .evaluations(6_400)
                        .seed(seed)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .sorted()
                .toArray();

        // On eleven islands the median is 1e-3.
        assertThat(errors[2]).isLessThan(1e-4);
    }

    @Test
    void withoutABudgetTheFirstEvaluationsGoToAFewIslands() {
        double[] errors = LongStream.rangeClosed(1, 5)
                .mapToDouble(seed -> {
                    Recorder fitness = new Recorder(ManyWorkersTest::valley);
                    Auto.builder(Fixtures.engine(fitness, 10).build()).workers(64).seed(seed).build().stream()
                            .takeWhile(result -> fitness.calls() < 6_000)
                            .forEach(result -> {});
                    return fitness.least();
                })
                .sorted()
                .toArray();

        assertThat(errors[2]).isLessThan(1e-4);
    }
}
