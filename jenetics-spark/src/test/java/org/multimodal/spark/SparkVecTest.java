package org.multimodal.spark;

import static io.jenetics.Optimize.MAXIMUM;
import static io.jenetics.Optimize.MINIMUM;
import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.ext.moea.Vec;
import io.jenetics.ext.moea.VecFactory;
import io.jenetics.util.ISeq;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.Auto;
import org.multimodal.contract.Fixtures;

class SparkVecTest {
    private static final Codec<double[], DoubleGene> CODEC = Codecs.ofVector(Fixtures.range(0, 5), 2);
    private static final VecFactory<double[]> COST_AND_LIFE = VecFactory.ofDoubleVec(MINIMUM, MAXIMUM);
    private static JavaSparkContext spark;

    @BeforeAll
    static void start() {
        spark = new JavaSparkContext(Loopback.conf("local[2]"));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    private static Vec<double[]> tradeOff(double[] x) {
        return COST_AND_LIFE.newVec(new double[] {x[0] + x[1], x[0] - x[1]});
    }

    @Test
    void theVecsOfAFactoryGiveTheFrontThatTheyGiveOnOneMachine() {
        Evaluator<DoubleGene, Vec<double[]>> evaluator = SparkEvaluator.of(spark, SparkVecTest::tradeOff, CODEC);

        assertThat(front(new Engine.Builder<>(evaluator, CODEC.encoding())))
                .hasSizeGreaterThan(1)
                .isEqualTo(front(Engine.builder(SparkVecTest::tradeOff, CODEC)));
    }

    private static List<Vec<double[]>> front(Engine.Builder<DoubleGene, Vec<double[]>> engine) {
        return Auto.builder(engine.build()).evaluations(12).seed(1).build().run().front().stream()
                .map(Phenotype::fitness)
                .toList();
    }

    @Test
    void theFitnessMayCaptureAFactory() {
        VecFactory<int[]> ints = VecFactory.ofIntVec(MAXIMUM, MINIMUM, MINIMUM);
        VecFactory<long[]> longs = VecFactory.ofLongVec(MINIMUM, MAXIMUM);

        Vec<int[]> ofInts = evaluated(x -> ints.newVec(new int[] {5, 5, 5}));
        Vec<long[]> ofLongs = evaluated(x -> longs.newVec(new long[] {5, Long.MAX_VALUE}));

        assertThat(ofInts).isEqualTo(ints.newVec(new int[] {5, 5, 5})).isGreaterThan(ints.newVec(new int[] {4, 6, 6}));
        assertThat(ofLongs)
                .isEqualTo(longs.newVec(new long[] {5, Long.MAX_VALUE}))
                .isGreaterThan(longs.newVec(new long[] {6, 0}));
    }

    private static <T> Vec<T> evaluated(Function<double[], Vec<T>> fitness) {
        Evaluator<DoubleGene, Vec<T>> evaluator = SparkEvaluator.of(spark, fitness, CODEC);
        return evaluator
                .eval(ISeq.of(Phenotype.<DoubleGene, Vec<T>>of(CODEC.encoding().newInstance(), 1)))
                .get(0)
                .fitness();
    }
}
