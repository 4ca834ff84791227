package org.multimodal.forking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleGene;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

class CubesTest {
    private static final Box CUBE = Cubes.around(Fixtures.genotype(-4.9, 0), 0.2);

    @Test
    void slidesACubeInsideTheBounds() {
        assertThat(CUBE).isEqualTo(Box.of(new double[] {-5, -1}, new double[] {-3, 1}));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingLeavesTheCubeThroughOldOrInvalidMembers(boolean zoomed) {
        Recorder fitness = new Recorder(Fixtures::bowl);
        Engine<DoubleGene, Double> engine = Fixtures.engine(fitness, 2)
                .alterers(new Mutator<>(0.3), new SwapMutator<>(0.3))
                .maximalPhenotypeAge(2)
                .constraint(Constraint.of(member -> Fixtures.coordinates(member)[1] < 0.5))
                .interceptor(EvolutionResult.toUniquePopulation())
                .build();
        ISeq<Phenotype<DoubleGene, Double>> outsider = ISeq.of(Phenotype.of(Fixtures.genotype(1.5, 0), 1, 2.25));

        List<EvolutionResult<DoubleGene, Double>> results = RandomScope.call(
                new SplittableRandom(1),
                () -> Cubes.confine(engine, CUBE, zoomed ? Model.ofZoomedEngine() : Model.ofEngine()).stream(outsider)
                        .limit(100)
                        .toList());

        assertThat(fitness.points()).allMatch(CUBE::contains);
        assertThat(results)
                .flatExtracting(result -> result.genotypes().asList())
                .allMatch(genotype -> CUBE.contains(Fixtures.coordinates(genotype))
                        && genotype.gene().max() == 5);
        assertThat(results.get(99).bestFitness()).isCloseTo(4.5 * 4.5 + 1, within(1.0));
    }

    @Test
    void aPlainEngineStaysOutOfBlockedCubes() {
        Box middle = Cubes.around(Fixtures.genotype(1.5, 1.5), 0.2);
        Constraint<DoubleGene, Double> blocking = Cubes.blocking(List.of(middle));
        Recorder fitness = new Recorder(Fixtures::bowl);

        Engine<DoubleGene, Double> engine = Fixtures.engine(fitness, blocking.constrain(Fixtures.genotype(0, 0)))
                .constraint(blocking)
                .build();

        RandomScope.call(
                new SplittableRandom(1), () -> engine.stream().limit(100).toList());

        assertThat(fitness.points()).noneMatch(middle::contains);
        assertThat(fitness.least()).isBetween(1.0, 2.0);
    }

    @Test
    void saysWhenTheConstraintLeavesNothingInTheCube() {
        Engine<DoubleGene, Double> engine = Fixtures.engine(Fixtures::bowl, 2)
                .constraint(Constraint.of(member -> Fixtures.coordinates(member)[0] > 0))
                .build();

        assertThatThrownBy(() -> Cubes.confine(engine, CUBE).stream().limit(1).toList())
                .hasMessageContaining("No valid point found in the searched box");
    }

    @Test
    void saysWhenCubesLeaveNoRoom() {
        Constraint<DoubleGene, Double> blocking = Cubes.blocking(List.of(Cubes.around(Fixtures.genotype(0), 1)));

        assertThatIllegalStateException()
                .isThrownBy(() -> blocking.repair(Phenotype.of(Fixtures.genotype(0), 1), 1))
                .withMessageContaining("no room");
    }

    @Test
    void refusesACubeBeyondTheBounds() {
        Box wide = Box.of(new double[] {-6, 0}, new double[] {0, 1});

        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Cubes.confine(Fixtures.engine(Fixtures::bowl, 2).build(), wide))
                .withMessageContaining("cube must be within");
    }
}
