package org.multimodal.contract.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.jenetics.Alterer;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.FitnessNullifier;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;
import org.multimodal.common.Technique;

/** The parts of the contract that apply to any gene type. */
@Timeout(60)
public abstract class DiscreteContract<G extends Gene<?, G>> {
    private final AtomicInteger calls = new AtomicInteger();

    protected abstract Genotype<G> genotype();

    protected abstract Alterer<G, Double> alterer();

    /** Returns a whole number, with a maximum of 0 that is easy to find. */
    protected abstract double score(Genotype<G> genotype);

    /** Holds for about half of all genotypes, and for the best. */
    protected abstract boolean isInBetterHalf(Genotype<G> genotype);

    protected abstract Technique.Builder<G, Double, ?> builder(Engine<G, Double> engine);

    private Engine.Builder<G, Double> engine(ToDoubleFunction<Genotype<G>> fitness) {
        Function<Genotype<G>, Double> counted = genotype -> {
            calls.incrementAndGet();
            assertThat(genotype.isValid()).isTrue();
            return fitness.applyAsDouble(genotype);
        };
        return Engine.builder(counted, genotype()).executor(Runnable::run).alterers(alterer());
    }

    private Outcome<G, Double> run(Engine.Builder<G, Double> engine, long budget) {
        return builder(engine.build()).evaluations(budget).seed(1).build().run();
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 1_003, 20_000})
    void spendsExactlyTheBudget(int budget) {
        assertThat(run(engine(this::score), budget).evaluations())
                .isEqualTo(budget)
                .isEqualTo(calls.get());
    }

    @Test
    void spendsTheBudgetOnAFlatFunctionWithoutAlterations() {
        assertThat(run(engine(genotype -> 1).alterers(new Mutator<>(0)), 1_000).evaluations())
                .isEqualTo(1_000);
    }

    @Test
    void stopsAtTheTargetInEitherDirection() {
        for (Optimize optimize : Optimize.values()) {
            Engine<G, Double> engine = engine(
                            genotype -> optimize == Optimize.MAXIMUM ? score(genotype) + 1 : 1 - score(genotype))
                    .optimize(optimize)
                    .build();

            assertThat(builder(engine)
                            .evaluations(30_000)
                            .target(1.0)
                            .seed(1)
                            .build()
                            .run()
                            .stopReason())
                    .isEqualTo(StopReason.TARGET);
        }
    }

    @Test
    void streamsConsecutiveGenerationsThatHoldTheBestSoFar() {
        List<EvolutionResult<G, Double>> results =
                builder(engine(this::score).build()).build().stream().limit(400).toList();

        assertThat(results)
                .extracting(EvolutionResult::generation)
                .isEqualTo(LongStream.rangeClosed(1, 400).boxed().toList());
        assertThat(results).extracting(EvolutionResult::bestFitness).isSorted();
        assertThat(results.subList(5, 400))
                .allMatch(result -> result.population().size() <= 50);
    }

    @Test
    void usesAStartPopulationAndItsFitness() {
        Phenotype<G, Double> known = Phenotype.of(genotype(), 1, 7.0);

        assertThat(builder(engine(this::score).build()).build().stream(ISeq.of(known))
                        .limit(1)
                        .toList()
                        .get(0)
                        .bestPhenotype())
                .isEqualTo(known);
        assertThat(calls.get()).isLessThan(100);
    }

    @Test
    void oneSeedGivesOneResultOnEightThreads() {
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            assertThat(run(
                            engine(genotype -> score(genotype)
                                            + 0 * RandomRegistry.random().nextDouble())
                                    .executor(pool),
                            5_000))
                    .isEqualTo(run(engine(this::score), 5_000));
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void evaluatesNothingThatTheConstraintRejects() {
        Engine.Builder<G, Double> engine = engine(genotype -> {
            assertThat(isInBetterHalf(genotype)).isFalse();
            return score(genotype);
        });

        assertThat(run(engine.constraint(Constraint.of(member -> !isInBetterHalf(member.genotype()))), 5_000)
                        .best()
                        .fitness())
                .isNegative();
        assertThatThrownBy(() -> run(engine.constraint(Constraint.of(member -> false)), 5_000))
                .hasMessageContaining("constraint");
    }

    @Test
    void nanRanksWorst() {
        assertThat(run(engine(genotype -> isInBetterHalf(genotype) ? score(genotype) : Double.NaN), 20_000)
                        .best()
                        .fitness())
                .isZero();
        assertThat(run(engine(genotype -> Double.NaN), 2_000).stopReason()).isEqualTo(StopReason.ONLY_NAN);
    }

    @Test
    void aFitnessExceptionIsTheCause() {
        RuntimeException crash = new IllegalStateException("crash");
        Engine.Builder<G, Double> engine = engine(genotype -> {
            if (calls.get() > 200) {
                throw crash;
            }
            return score(genotype);
        });

        SearchException thrown = catchThrowableOfType(SearchException.class, () -> run(engine, 1_000));

        assertThat(thrown).cause().isSameAs(crash);
        assertThat(thrown.outcome().optima()).isNotEmpty();
    }

    @Test
    void optimaAreDistinctAndSorted() {
        List<Phenotype<G, Double>> optima =
                run(engine(genotype -> Math.min(-2, score(genotype))), 10_000).optima();

        assertThat(optima).hasSizeGreaterThan(1).extracting(Phenotype::genotype).doesNotHaveDuplicates();
        assertThat(optima).extracting(Phenotype::fitness).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void resumesFromAJournalAndTakesItsBest(@TempDir Path folder) {
        Technique.Builder<G, Double, ?> builder = builder(engine(this::score).build())
                .journal(folder.resolve("run.csv"))
                .seed(1);
        builder.evaluations(700).build().run();
        calls.set(0);

        Outcome<G, Double> resumed = builder.evaluations(2_000).build().run();

        assertThat(calls).hasValue(1_300);
        assertThat(builder.build().run().best().genotype())
                .isEqualTo(resumed.best().genotype());
        assertThat(builder.evaluations(1).build().run().best().genotype())
                .isEqualTo(resumed.best().genotype());
    }

    @Test
    void forgetsAFitnessThatHasChanged() {
        FitnessNullifier<G, Double> nullifier = new FitnessNullifier<>();
        AtomicInteger offset = new AtomicInteger();
        Engine<G, Double> engine = engine(genotype -> score(genotype) - offset.get())
                .interceptor(nullifier)
                .build();

        List<Double> best = builder(engine).seed(1).build().stream()
                .peek(result -> {
                    if (result.generation() == 100) {
                        offset.set(1_000);
                        nullifier.nullifyFitness();
                    }
                })
                .limit(200)
                .map(EvolutionResult::bestFitness)
                .toList();

        assertThat(best.subList(100, 200))
                .isSorted()
                .allMatch(value -> value <= -1_000 && value >= best.get(99) - 1_000);
    }

    @Test
    void aConstantFunctionHasOneOptimum() {
        assertThat(run(engine(genotype -> 7), 10_000).optima()).hasSize(1);
    }
}
