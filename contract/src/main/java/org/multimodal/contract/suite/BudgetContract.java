package org.multimodal.contract.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

/** The fitness is called exactly as often as the budget says. */
public interface BudgetContract extends Subject {
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 50, 1_003, 12_345})
    default void spendsExactlyTheBudget(int budget) {
        Recorder fitness = new Recorder(Fixtures::ripples);

        Outcome<DoubleGene, Double> outcome = run(engine(fitness, 3), budget);

        assertThat(fitness.calls()).isEqualTo(budget);
        assertThat(outcome.evaluations()).isEqualTo(budget);
        assertThat(outcome.stopReason()).isEqualTo(StopReason.BUDGET);
        assertThat(outcome.best().fitness()).isEqualTo(fitness.least());
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 1_003})
    default void aStreamEndsWithTheBudgetAndReportsItsLastEvaluation(int budget) {
        AtomicInteger calls = new AtomicInteger();
        Engine<DoubleGene, Double> engine =
                engine(x -> -calls.incrementAndGet(), 3).build();

        Phenotype<DoubleGene, Double> best =
                builder(engine).evaluations(budget).build().stream().collect(EvolutionResult.toBestPhenotype());

        assertThat(calls).hasValue(budget);
        assertThat(best.fitness()).isEqualTo(-budget);
    }

    @ParameterizedTest
    @EnumSource(Optimize.class)
    default void stopsAtTheTarget(Optimize optimize) {
        double sign = optimize == Optimize.MINIMUM ? 1 : -1;
        Recorder fitness = new Recorder(Fixtures::bowl);
        Engine<DoubleGene, Double> engine = engine(x -> sign * fitness.applyAsDouble(x), 3)
                .optimize(optimize)
                .build();

        Outcome<DoubleGene, Double> outcome = builder(engine)
                .evaluations(50_000)
                .target(sign * 1e-4)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(sign * outcome.best().fitness()).isBetween(0.0, 1e-4);
        assertThat(outcome.evaluations()).isEqualTo(fitness.calls()).isLessThan(50_000);
    }

    @Test
    default void negativeZeroReachesATargetOfZero() {
        Engine<DoubleGene, Double> engine =
                engine(x -> -Math.floor(Fixtures.bowl(x)), 2).maximizing().build();

        assertThat(builder(engine)
                        .evaluations(5_000)
                        .target(0.0)
                        .seed(1)
                        .build()
                        .run()
                        .stopReason())
                .isEqualTo(StopReason.TARGET);
    }

    @Test
    default void anEvaluatedStartMemberKeepsItsFitness() {
        Recorder fitness = new Recorder(Fixtures::ripples);
        Phenotype<DoubleGene, Double> known = Phenotype.of(Fixtures.genotype(0.25, -3), 1, -7.0);

        Phenotype<DoubleGene, Double> best =
                builder(engine(fitness, 2).build()).evaluations(300).seed(1).build().stream(ISeq.of(known))
                        .collect(EvolutionResult.toBestPhenotype());

        assertThat(best.fitness()).isEqualTo(-7.0);
        assertThat(fitness.points()).hasSize(300).noneMatch(x -> Arrays.equals(x, new double[] {0.25, -3}));
    }

    @Test
    default void refusesToRunWithoutABudget() {
        Technique<DoubleGene, Double> technique =
                builder(engine(Fixtures::bowl, 2).build()).target(0.0).build();

        assertThatIllegalStateException().isThrownBy(technique::run).withMessageContaining("evaluations(n)");
    }

    @Test
    default void optimaAreDistinctAndSorted() {
        Outcome<DoubleGene, Double> outcome = run(engine(Fixtures::ripples, 2), 20_000);

        assertThat(outcome.optima()).first().isEqualTo(outcome.best());
        assertThat(outcome.optima()).extracting(Phenotype::fitness).isSorted();
        assertThat(outcome.optima())
                .filteredOn(optimum -> optimum.fitness() < 0.1)
                .hasSize(1);
    }
}
