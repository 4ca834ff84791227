package org.multimodal.spark;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Evaluator;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.multimodal.contract.Fixtures;

/** Batches whose members stand for the numbers 0, 1, 2 and so on, up to 999. */
final class Points {
    private static final double SCALE = 256;

    private Points() {}

    static int number(Genotype<DoubleGene> genotype) {
        return (int) (genotype.gene().doubleValue() * SCALE);
    }

    static <C extends Comparable<? super C>> Evaluator<DoubleGene, C> evaluator(
            JavaSparkContext spark, Function<Integer, C> fitness) {
        return SparkEvaluator.of(spark, (Genotype<DoubleGene> genotype) -> fitness.call(number(genotype)));
    }

    static <C extends Comparable<? super C>> List<C> evaluate(Evaluator<DoubleGene, C> evaluator, int count) {
        ISeq<Phenotype<DoubleGene, C>> batch = IntStream.range(0, count)
                .mapToObj(k -> Phenotype.<DoubleGene, C>of(Fixtures.genotype(k / SCALE), 1))
                .collect(ISeq.toISeq());
        return evaluator.eval(batch).map(Phenotype::fitness).asList();
    }
}
