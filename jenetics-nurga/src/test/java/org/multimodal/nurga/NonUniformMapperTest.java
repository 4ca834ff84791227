package org.multimodal.nurga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.ext.RSMutator;
import io.jenetics.ext.WeaselMutator;
import io.jenetics.ext.WeaselSelector;
import io.jenetics.util.ISeq;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

class NonUniformMapperTest {
    private static double best(Engine.Builder<DoubleGene, Double> engine) {
        return engine.build().stream()
                .limit(1_000)
                .collect(EvolutionResult.toBestPhenotype())
                .fitness();
    }

    @ParameterizedTest
    @EnumSource(Optimize.class)
    void refinesOnTheDefaultExecutorInEitherDirection(Optimize optimize) {
        double sign = optimize == Optimize.MINIMUM ? 1 : -1;
        Engine.Builder<DoubleGene, Double> engine = engine(x -> sign * Fixtures.bowl(x), 5)
                .executor(ForkJoinPool.commonPool())
                .alterers(new Mutator<>(0.1), new MeanAlterer<>(0.6))
                .setup(NonUniformMapper.of(Mapping.VARIABLE_WISE, 0.1))
                .optimize(optimize);

        assertThat(Math.abs(best(engine))).isLessThan(1e-4);
    }

    @Test
    void worksBesideTheOperatorsOfJeneticsExt() {
        Engine.Builder<DoubleGene, Double> engine = engine(Fixtures::bowl, 3)
                .executor(ForkJoinPool.commonPool())
                .selector(new WeaselSelector<>())
                .alterers(new WeaselMutator<>(0.3), new RSMutator<>(0.05))
                .setup(NonUniformMapper.of());

        assertThat(best(engine)).isLessThan(1e-4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void mapsOnceTowardsTheBestOfTheCurrentStream(boolean alsoListed) {
        Recorder fitness = new Recorder(Fixtures::bowl);
        NonUniformMapper<Double> mapper = NonUniformMapper.of(Mapping.VARIABLE_WISE, 0.5);
        Alterer<DoubleGene, Double> toFour = (population, generation) ->
                new AltererResult<>(ISeq.of(Phenotype.<DoubleGene, Double>of(Fixtures.genotype(4), generation)));
        Engine<DoubleGene, Double> engine = engine(fitness, 1)
                .populationSize(2)
                .offspringFraction(0.5)
                .survivorsSelector(new TruncationSelector<>())
                .alterers(alsoListed ? toFour.andThen(mapper) : toFour)
                .setup(mapper)
                .build();

        for (double start : new double[] {1, 0}) {
            engine.stream(Collections.nCopies(2, Fixtures.genotype(start)))
                    .limit(2)
                    .forEach(result -> {});

            // The pull is 1 in the second generation.
            assertThat(fitness.points().get(fitness.calls() - 1)[0]).isCloseTo(5 - Math.sqrt(5 - start), within(1e-12));
        }
    }

    @Test
    void saysHowToWireItUp() {
        assertThatThrownBy(() -> best(engine(Fixtures::bowl, 2).alterers(NonUniformMapper.of())))
                .hasMessageContaining("call setup(mapper)");
        assertThatThrownBy(() -> best(
                        engine(Fixtures::bowl, 2).setup(NonUniformMapper.of()).alterers(new Mutator<>())))
                .hasMessageContaining("after alterers");
    }

    @Test
    void refusesTwoStreamsAtOnce() {
        Engine<DoubleGene, Double> engine =
                engine(Fixtures::bowl, 2).setup(NonUniformMapper.of()).build();
        Iterator<?> first = engine.stream().iterator();
        first.next();
        engine.stream().iterator().next();

        assertThatIllegalStateException().isThrownBy(first::next).withMessageContaining("two streams");
    }

    @Test
    void restartsAndResetsThePullWhenGainsDwindle() {
        Recorder fitness = new Recorder(Fixtures::bowl);
        Alterer<DoubleGene, Double> toOnePlace = (population, generation) ->
                new AltererResult<>(ISeq.of(Phenotype.<DoubleGene, Double>of(Fixtures.genotype(4, -4), generation)));
        Engine<DoubleGene, Double> engine = engine(fitness, 2)
                .populationSize(2)
                .offspringFraction(0.5)
                .survivorsSelector(new TruncationSelector<>())
                .alterers(toOnePlace)
                .setup(NonUniformMapper.of(Mapping.VARIABLE_WISE, 0.5))
                .build();
        List<double[]> children = engine.stream(Collections.nCopies(2, Fixtures.genotype(1.5, 1.5)))
                .limit(34)
                .map(result -> fitness.points().get(fitness.calls() - 1))
                .toList();

        // The best was there from the start, so the patience is 30 generations and one.
        assertThat(Fixtures.bowl(children.get(31))).isLessThan(1);
        assertThat(Fixtures.bowl(children.get(32))).isGreaterThan(10);
        assertThat(children.get(33)).containsExactly(children.get(1));
    }
}
