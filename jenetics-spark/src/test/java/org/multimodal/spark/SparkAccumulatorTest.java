package org.multimodal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Evaluator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SparkAccumulatorTest {
    private static JavaSparkContext spark;

    @BeforeAll
    static void start() {
        spark = new JavaSparkContext(Loopback.conf("local[2,4]"));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    @Test
    void countsEveryCallOfEveryBatchOnce() {
        LongAccumulator calls = spark.sc().longAccumulator("calls");
        Evaluator<DoubleGene, Integer> evaluator = Points.evaluator(spark, k -> {
            calls.add(1);
            return k;
        });

        for (int batch = 1; batch <= 3; batch++) {
            Points.evaluate(evaluator, 50);
            assertThat(calls.value()).isEqualTo(50 * batch);
        }
    }

    @Test
    void isFoundInsideOtherObjectsAndCountsACallThatFails() {
        List<CollectionAccumulator<Integer>> seen = List.of(spark.sc().collectionAccumulator());
        Evaluator<DoubleGene, Integer> evaluator = Points.evaluator(spark, k -> {
            seen.get(0).add(k);
            if (k == 19) {
                throw new IllegalStateException("Diverged.");
            }
            return k;
        });

        assertThatIllegalStateException().isThrownBy(() -> Points.evaluate(evaluator, 20));
        assertThat(seen.get(0).value())
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 20).boxed().toList());
    }
}
