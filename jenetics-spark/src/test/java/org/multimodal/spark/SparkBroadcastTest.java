package org.multimodal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Evaluator;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.multimodal.contract.Fixtures;

/** Spark removes a broadcast some time after the driver collects its handle, so these tests watch the handle. */
class SparkBroadcastTest {
    private static final List<WeakReference<Broadcast<Integer>>> HANDLES = new CopyOnWriteArrayList<>();
    private static JavaSparkContext spark;

    @BeforeAll
    static void start() {
        spark = new JavaSparkContext(Loopback.conf("local[2]"));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    @BeforeEach
    void forget() {
        HANDLES.clear();
    }

    private static Broadcast<Integer> watched(int value) {
        Broadcast<Integer> broadcast = spark.broadcast(value);
        HANDLES.add(new WeakReference<>(broadcast));
        return broadcast;
    }

    private static boolean allSurviveACollection() {
        System.gc();
        return HANDLES.stream().noneMatch(handle -> handle.refersTo(null));
    }

    private static Evaluator<DoubleGene, Integer> adding(Broadcast<Integer> offset) {
        return Points.evaluator(spark, k -> k + offset.value());
    }

    @Test
    void oneThatTheFitnessCapturesLivesAsLongAsTheEvaluator() {
        Evaluator<DoubleGene, Integer> evaluator = adding(watched(7));

        assertThat(allSurviveACollection()).isTrue();
        assertThat(Points.evaluate(evaluator, 2)).containsExactly(7, 8);
    }

    @Test
    void oneThatTheFitnessDropsLaterStillServesItsCopies() {
        List<Broadcast<Integer>> offsets = new CopyOnWriteArrayList<>(List.of(watched(7)));
        Evaluator<DoubleGene, Integer> evaluator =
                Points.evaluator(spark, k -> k + offsets.get(0).value());
        offsets.clear();

        assertThat(allSurviveACollection()).isTrue();
        assertThat(Points.evaluate(evaluator, 2)).containsExactly(7, 8);
    }

    @Test
    void oneInAnArgumentLivesAsLongAsTheBatch() {
        Codec<Broadcast<Integer>, DoubleGene> codec = Codec.of(Fixtures.genotype(0), genotype -> watched(7));
        Evaluator<DoubleGene, Integer> evaluator = SparkEvaluator.of(
                spark, (Broadcast<Integer> argument) -> allSurviveACollection() ? argument.value() : -1, codec);

        assertThat(Points.evaluate(evaluator, 1)).containsExactly(7);
    }
}
