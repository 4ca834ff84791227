package org.multimodal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;
import java.io.IOException;
import java.io.Serial;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.multimodal.auto.Multimodal;
import org.multimodal.common.Constrained;
import org.multimodal.common.Residuals;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;

class SparkEvaluatorTest {
    private static final Codec<double[], DoubleGene> CODEC = Codecs.ofVector(Fixtures.range(-5, 5), 2);
    private static final AtomicInteger CALLS = new AtomicInteger();
    private static final AtomicInteger COPIES = new AtomicInteger();
    private static final CompletableFuture<Void> STARTED = new CompletableFuture<>();
    private static final CyclicBarrier BOTH_RUNNING = new CyclicBarrier(2);
    private static JavaSparkContext spark;

    @BeforeAll
    static void start() {
        spark = new JavaSparkContext(Loopback.conf("local[2,4]"));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    private static Engine<DoubleGene, Double> engine(Function<double[], Double> fitness) {
        Evaluator<DoubleGene, Double> evaluator = SparkEvaluator.of(spark, fitness, CODEC);
        return new Engine.Builder<>(evaluator, CODEC.encoding()).minimizing().build();
    }

    /** Counts its calls, and how often it is unpacked. */
    private static final class Counting implements Function<Genotype<DoubleGene>, Double> {
        @Serial
        private static final long serialVersionUID = 1L;

        @Override
        public Double call(Genotype<DoubleGene> genotype) {
            CALLS.incrementAndGet();
            return genotype.gene().doubleValue();
        }

        @Serial
        private Object readResolve() {
            COPIES.incrementAndGet();
            return this;
        }
    }

    @Test
    void aSubsetTravelsWithoutACodec() {
        ISeq<String> items = ISeq.of("a", "b", "c", "d", "e");
        Genotype<EnumGene<String>> genotype =
                Genotype.of(PermutationChromosome.of(items, 2), PermutationChromosome.of(items));
        Evaluator<EnumGene<String>, String> evaluator =
                SparkEvaluator.of(spark, (Genotype<EnumGene<String>> sent) -> sent + " " + sent.isValid());

        assertThat(evaluator.eval(ISeq.of(Phenotype.of(genotype, 1))).get(0).fitness())
                .isEqualTo(genotype + " true");
    }

    @Test
    void sendsTheFitnessOnceAndOnlyOpenMembersAndKeepsTheOrder() {
        Evaluator<DoubleGene, Double> evaluator = SparkEvaluator.of(spark, new Counting());
        ISeq<Phenotype<DoubleGene, Double>> population = IntStream.range(0, 30)
                .mapToObj(k -> Phenotype.<DoubleGene, Double>of(Fixtures.genotype(k / 8.0), 1))
                .map(member -> member.genotype().gene().doubleValue() % 1 == 0 ? member.withFitness(-1.0) : member)
                .collect(ISeq.toISeq());
        CALLS.set(0);

        evaluator.eval(population);
        ISeq<Phenotype<DoubleGene, Double>> evaluated = evaluator.eval(evaluator.eval(population));

        assertThat(evaluated.map(Phenotype::fitness).asList())
                .isEqualTo(IntStream.range(0, 30)
                        .mapToObj(k -> k % 8 == 0 ? -1 : k / 8.0)
                        .toList());
        assertThat(CALLS).hasValue(2 * 26);
        assertThat(COPIES).hasValue(1);
    }

    @Test
    void servesAPlainEngine() {
        EvolutionResult<DoubleGene, Double> result =
                engine(Fixtures::bowl).stream().limit(3).collect(EvolutionResult.toBestEvolutionResult());

        assertThat(result.population().asList())
                .hasSize(50)
                .allMatch(member -> member.fitness() == Fixtures.bowl(Fixtures.coordinates(member)));
    }

    @Test
    @Timeout(60)
    void theJobsOfTwoThreadsOverlap() {
        Evaluator<DoubleGene, Integer> evaluator = Points.evaluator(spark, k -> BOTH_RUNNING.await());

        CompletableFuture<List<Integer>> other = CompletableFuture.supplyAsync(() -> Points.evaluate(evaluator, 1));

        assertThat(List.of(Points.evaluate(evaluator, 1), other.join()))
                .containsExactlyInAnyOrder(List.of(0), List.of(1));
    }

    @Test
    void namesWhatKeepsAFitnessFromTravelling() {
        Thread captured = Thread.currentThread();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine(x -> x[0] * captured.getPriority()))
                .withMessageContainingAll("The fitness function", "java.lang.Thread", "Serializable");
    }

    @Test
    void anExceptionIsTheCauseAndIsNotTriedAgain() {
        CALLS.set(0);
        Engine<DoubleGene, Double> engine = engine(x -> {
            CALLS.incrementAndGet();
            throw new IOException("No licence.");
        });

        assertThatThrownBy(Multimodal.builder(engine).evaluations(1).build()::run)
                .isInstanceOf(SearchException.class)
                .cause()
                .isInstanceOf(IOException.class)
                .hasMessage("No licence.");
        assertThat(CALLS).hasValue(1);
    }

    @Test
    void anExceptionNamesItsInput() {
        Engine<DoubleGene, Double> engine = engine(x -> {
            if (x[0] == 2) {
                throw new IOException("No licence.");
            }
            return 0.0;
        });
        List<Genotype<DoubleGene>> start =
                List.of(Fixtures.genotype(1, 1), Fixtures.genotype(2, 3), Fixtures.genotype(3, 1));

        assertThatThrownBy(() -> Multimodal.of(engine).stream(start).findFirst())
                .isInstanceOfSatisfying(
                        SearchException.class,
                        thrown -> assertThat(thrown.genotype()).contains(start.get(1)));
    }

    private static final class Unserialisable extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1L;

        private final Thread thread = Thread.currentThread();

        Unserialisable() {
            super("Diverged.");
        }
    }

    @Test
    void anExceptionThatCannotTravelKeepsItsMessage() {
        Engine<DoubleGene, Double> engine = engine(x -> {
            throw new Unserialisable();
        });

        assertThatThrownBy(Multimodal.builder(engine).evaluations(1).build()::run)
                .hasMessageContaining("Diverged.");
    }

    @Test
    void anInterruptEndsTheRun() {
        Technique<DoubleGene, Double> technique = Multimodal.builder(engine(x -> {
                    STARTED.complete(null);
                    Thread.sleep(300);
                    return 0.0;
                }))
                .evaluations(1_000)
                .build();
        Thread caller = Thread.currentThread();
        STARTED.thenRun(caller::interrupt);

        assertThat(technique.run().stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void residualsAndSeveralObjectivesTravel() {
        Evaluator<DoubleGene, Residuals> fit = SparkEvaluator.of(spark, (double[] x) -> Residuals.of(x), CODEC);
        Evaluator<DoubleGene, Constrained> front = SparkEvaluator.of(
                spark,
                (double[] x) ->
                        Constrained.minimize("a", x[0]).andMaximize(x[1]).atMost("b", x[0], 9),
                CODEC);

        assertThat(fit.eval(ISeq.of(Phenotype.of(Fixtures.genotype(1, 2), 1)))
                        .get(0)
                        .fitness())
                .isEqualTo(Residuals.of(1, 2));
        assertThat(front.eval(ISeq.of(Phenotype.of(Fixtures.genotype(1, 2), 1)))
                        .get(0)
                        .fitness())
                .isEqualTo(Constrained.minimize("a", 1).andMaximize(2).atMost("b", 1, 9));
    }
}
