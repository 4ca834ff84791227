package org.multimodal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.junit.jupiter.api.Test;

class SparkTaskTest {
    @Test
    void reportsWhichArgumentRaisedAFailure() throws IOException, ClassNotFoundException {
        try (JavaSparkContext spark = new JavaSparkContext(Loopback.conf("local"))) {
            Function<Integer, Integer> inverse = k -> 1 / k;
            Task<Integer, Integer> task = new Task<>(new BroadcastFitness<>(spark, Packet.of(inverse, "The fitness")));
            byte[] part = Packet.of(List.of(5, 4, 0, 3), "The arguments").bytes();

            byte[] result = spark.parallelize(List.of(part)).map(task).first();

            Failure failure = Packet.<Task.Result>received(result).open().failure();
            assertThat(failure.index()).isEqualTo(2);
            assertThat(failure.exception()).isInstanceOf(ArithmeticException.class);
        }
    }
}
