package org.multimodal.eism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.Factory;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

class TrapRestartsTest {
    /** A wide valley, and a deeper one that a population drawn from the whole domain seldom settles in. */
    private static double valleys(double[] x) {
        return Math.min(
                Arrays.stream(x).map(v -> 4 * (v + 2.5) * (v + 2.5)).sum(),
                3 + Arrays.stream(x).map(v -> (v - 2) * (v - 2)).sum());
    }

    private static List<Double> bestOfEachGeneration(
            Engine.Builder<DoubleGene, Double> engine, long seed, int generations) {
        return RandomScope.call(
                new SplittableRandom(seed),
                () -> engine.build().stream()
                        .limit(generations)
                        .map(EvolutionResult::bestFitness)
                        .toList());
    }

    @Test
    void findsTheDeeperValleyMoreOftenThanTheBareEngineAndKeepsIt() {
        int bare = 0;
        int restarted = 0;
        for (long seed = 0; seed < 10; seed++) {
            List<Double> best = bestOfEachGeneration(
                    Fixtures.engine(TrapRestartsTest::valleys, 4).setup(TrapRestarts.of()), seed, 2_000);
            assertThat(best).isSortedAccordingTo(Comparator.reverseOrder());
            restarted += best.get(1_999) < 3 ? 1 : 0;
            bare += Collections.min(bestOfEachGeneration(Fixtures.engine(TrapRestartsTest::valleys, 4), seed, 2_000))
                            < 3
                    ? 1
                    : 0;
        }
        assertThat(restarted).isGreaterThanOrEqualTo(bare + 3);
    }

    @Test
    void itsConstraintRejectsNewPointsWhereAPopulationHasConverged() {
        TrapRestarts<Double> restarts = TrapRestarts.of();
        Constraint<DoubleGene, Double> traps = restarts.traps();
        Engine.Builder<DoubleGene, Double> engine = Fixtures.engine(x -> Math.max(0.01, Fixtures.bowl(x)), 1)
                .setup(restarts)
                .constraint(traps);
        List<Phenotype<DoubleGene, Double>> near = IntStream.range(-100, 100)
                .mapToObj(k -> Phenotype.<DoubleGene, Double>of(Fixtures.genotype(1.5 + k / 1e3), 1))
                .toList();
        assertThat(near).allMatch(traps::test);

        bestOfEachGeneration(engine, 1, 300);

        assertThat(near).filteredOn(member -> !traps.test(member)).isNotEmpty().allSatisfy(member -> {
            assertThat(traps.test(member.withFitness(0.0))).isTrue();
            assertThat(traps.test(traps.repair(member, 1))).isTrue();
        });

        bestOfEachGeneration(engine, 1, 1);
        assertThat(near).allMatch(traps::test);
    }

    @Test
    void restartsRespectTheEnginesConstraint() {
        Recorder fitness = new Recorder(x -> 0);
        Constraint<DoubleGene, Double> positive =
                RetryConstraint.of(member -> Fixtures.coordinates(member)[0] > 0, 100);
        Factory<Genotype<DoubleGene>> factory = positive.constrain(Fixtures.genotype(0));

        bestOfEachGeneration(
                Fixtures.engine(fitness, factory).constraint(positive).setup(TrapRestarts.of()), 1, 300);

        assertThat(fitness.points()).allMatch(x -> x[0] > 0);
    }

    @Test
    void keepsNeitherAnInvalidMemberNorNanAsTheBest() {
        Constraint<DoubleGene, Double> far =
                RetryConstraint.of(member -> Fixtures.bowl(Fixtures.coordinates(member)) >= 16);
        Engine.Builder<DoubleGene, Double> constrained =
                Fixtures.engine(Fixtures::bowl, 2).constraint(far).setup(TrapRestarts.of());
        Engine.Builder<DoubleGene, Double> partlyNaN = Fixtures.engine(x -> x[0] < -4 ? Double.NaN : x[0], 1)
                .maximizing()
                .setup(TrapRestarts.of());

        assertThat(bestOfEachGeneration(constrained, 1, 400).subList(200, 400)).anyMatch(best -> best >= 16);
        assertThat(bestOfEachGeneration(partlyNaN, 1, 400).get(399)).isNotNaN();
    }

    @Test
    void refusesTwoStreamsAtOnce() {
        Engine<DoubleGene, Double> engine =
                Fixtures.engine(Fixtures::bowl, 2).setup(TrapRestarts.of()).build();
        Iterator<?> first = engine.stream().iterator();
        first.next();
        engine.stream().iterator().next();

        assertThatIllegalStateException().isThrownBy(first::next).withMessageContaining("two streams");
    }
}
