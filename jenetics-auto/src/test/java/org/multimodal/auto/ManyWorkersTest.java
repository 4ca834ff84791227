package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Event;
import org.multimodal.contract.Fixtures;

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
    void aSmallBudgetIsNotSpreadUntilNoSearchConverges() {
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

        assertThat(errors[2]).isLessThan(1e-4);
    }

    @Test
    void withATimeLimitAloneTheFirstEvaluationsGoDeep() {
        long[] evaluations = LongStream.rangeClosed(1, 5)
                .map(ManyWorkersTest::evaluationsToTheTarget)
                .sorted()
                .toArray();

        assertThat(evaluations[2]).isLessThan(6_000);
    }

    private static long evaluationsToTheTarget(long seed) {
        AtomicLong improvedAt = new AtomicLong(Long.MAX_VALUE);
        Auto.builder(Fixtures.engine(ManyWorkersTest::valley, 10).build())
                .workers(64)
                .timeLimit(Duration.ofHours(1))
                .target(1e-4)
                .seed(seed)
                .listener(event -> {
                    if (event instanceof Event.Improved<DoubleGene, Double> improved
                            && improved.best().fitness() <= 1e-4) {
                        improvedAt.accumulateAndGet(improved.evaluations(), Math::min);
                    }
                })
                .build()
                .run();
        return improvedAt.get();
    }
}
