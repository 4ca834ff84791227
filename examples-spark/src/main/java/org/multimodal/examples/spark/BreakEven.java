package org.multimodal.examples.spark;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Evaluator;
import io.jenetics.util.ISeq;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.multimodal.spark.SparkEvaluator;

/** Prints how much faster than one thread Spark evaluates a batch, by the cost of the fitness and the batch's size. */
public final class BreakEven {
    private static final int[] SIZES = {12, 50, 200};
    private static final int[] MILLISECONDS = {0, 1, 10, 100};
    private static final int WARM_UP = 60;
    private static final int REPEATS = 5;

    private BreakEven() {}

    public static void main(String[] args) {
        // The fitness sleeps, so even a small machine can stand in for eight cores.
        try (JavaSparkContext spark = SparkExample.connect("BreakEven", "local[8]")) {
            for (int k = 0; k < WARM_UP; k++) {
                millisecondsFor(sleeping(spark, 0), SIZES[0]);
            }
            System.out.println("Cores: " + spark.defaultParallelism());
            for (int cost : MILLISECONDS) {
                Evaluator<DoubleGene, Double> evaluator = sleeping(spark, cost);
                for (int size : SIZES) {
                    double median = DoubleStream.generate(() -> millisecondsFor(evaluator, size))
                            .limit(REPEATS)
                            .sorted()
                            .toArray()[REPEATS / 2];
                    System.out.printf(
                            Locale.ROOT,
                            "%3d ms x %3d: %5.0f ms a batch, %.1f times as fast%n",
                            cost,
                            size,
                            median,
                            cost * size / median);
                }
            }
        }
    }

    private static Evaluator<DoubleGene, Double> sleeping(JavaSparkContext spark, int milliseconds) {
        return SparkEvaluator.of(spark, (Genotype<DoubleGene> genotype) -> {
            Thread.sleep(milliseconds);
            return genotype.gene().doubleValue();
        });
    }

    private static double millisecondsFor(Evaluator<DoubleGene, Double> evaluator, int size) {
        ISeq<Phenotype<DoubleGene, Double>> batch =
                ISeq.of(() -> Phenotype.of(Genotype.of(DoubleChromosome.of(0, 1, 10)), 1), size);
        long started = System.nanoTime();
        evaluator.eval(batch);
        return (System.nanoTime() - started) / 1e6;
    }
}
