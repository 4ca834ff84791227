package org.multimodal.spark;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Evaluator;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;

/**
 * Evaluates the fitness on Apache Spark, for a plain engine and for any technique that wraps it:
 *
 * <pre>{@code
 * Codec<double[], DoubleGene> codec = Codecs.ofVector(range, 10);
 * Evaluator<DoubleGene, Double> evaluator = SparkEvaluator.of(spark, Simulation::run, codec);
 * Engine<DoubleGene, Double> engine = new Engine.Builder<>(evaluator, codec.encoding()).minimizing().build();
 * }</pre>
 *
 * <p>Each batch is one job, in which only members without a fitness travel, and the population keeps its order. Several
 * threads may call {@link #eval} at once, and their jobs overlap. No class has to be registered with Kryo.
 *
 * <p>The fitness function is broadcast once. Each executor has one copy, which its tasks call at the same time. The
 * function may capture broadcasts, which live as long as the evaluator, and accumulators. If it captures an
 * accumulator, each task unpacks a copy of its own, so put large data in a broadcast.
 *
 * <p>Whatever the fitness throws is thrown again on the driver, an error or a checked exception as the cause of a
 * {@link CompletionException}, and the call is not repeated. Spark does repeat the work of an executor that is lost. An
 * interrupt of the calling thread cancels that batch's job alone, and interrupts its tasks.
 *
 * @param <G> the gene type
 * @param <C> the fitness type
 */
public final class SparkEvaluator<G extends Gene<?, G>, C extends Comparable<? super C>> implements Evaluator<G, C> {
    private final Job<G, ?, C> job;

    private SparkEvaluator(Job<G, ?, C> job) {
        this.job = job;
    }

    /**
     * {@return an evaluator that sends genotypes to the executors}
     *
     * @param spark the context, which stays yours to close
     * @param fitness the fitness function; all that it captures must be serialisable
     * @param <G> the gene type
     * @param <C> the fitness type
     * @throws IllegalArgumentException if the fitness function cannot be serialised
     */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> SparkEvaluator<G, C> of(
            JavaSparkContext spark, Function<? super Genotype<G>, ? extends C> fitness) {
        return new SparkEvaluator<>(Job.<G, Genotype<G>, C>of(spark, fitness, genotype -> genotype));
    }

    /**
     * {@return an evaluator that decodes genotypes on the driver, and sends the arguments to the executors}
     *
     * @param spark the context, which stays yours to close
     * @param fitness the fitness function; all that it captures must be serialisable
     * @param codec need not be serialisable, but what it decodes to must be
     * @param <T> the argument type
     * @param <G> the gene type
     * @param <C> the fitness type
     * @throws IllegalArgumentException if the fitness function cannot be serialised
     */
    public static <T, G extends Gene<?, G>, C extends Comparable<? super C>> SparkEvaluator<G, C> of(
            JavaSparkContext spark, Function<? super T, ? extends C> fitness, Codec<T, G> codec) {
        return new SparkEvaluator<>(Job.<G, T, C>of(spark, fitness, codec.decoder()));
    }

    @Override
    public ISeq<Phenotype<G, C>> eval(Seq<Phenotype<G, C>> population) {
        List<Genotype<G>> open = population.stream()
                .filter(member -> !member.isEvaluated())
                .map(Phenotype::genotype)
                .toList();
        Iterator<C> values = (open.isEmpty() ? List.<C>of() : job.run(open)).iterator();
        return population.stream()
                .map(member -> member.isEvaluated() ? member : member.withFitness(values.next()))
                .collect(ISeq.toISeq());
    }
}
