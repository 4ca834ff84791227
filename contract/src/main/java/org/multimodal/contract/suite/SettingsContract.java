package org.multimodal.contract.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Mutator;
import io.jenetics.engine.Engine;
import io.jenetics.util.Factory;
import io.jenetics.util.IntRange;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;

/** Bad settings fail at {@code build()}, and name their cause. */
public interface SettingsContract extends Subject {
    private void assertRefused(Factory<Genotype<DoubleGene>> factory, String... words) {
        Technique.Builder<DoubleGene, Double, ?> builder =
                builder(engine(Fixtures::bowl, factory).build());

        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContainingAll(words);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -3})
    default void refusesABudgetBelowOne(long budget) {
        Technique.Builder<DoubleGene, Double, ?> builder =
                builder(engine(Fixtures::bowl, 2).build()).evaluations(budget);

        assertThatIllegalArgumentException()
                .isThrownBy(builder::build)
                .withMessage("evaluations must be at least 1, but was " + budget + ".");
    }

    @Test
    default void refusesATargetOfNan() {
        Technique.Builder<DoubleGene, Double, ?> builder =
                builder(engine(Fixtures::bowl, 2).build()).target(Double.NaN);

        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContainingAll("target", "NaN");
    }

    @Test
    default void takesVariableLengthsOrRefusesThem() {
        IntRange lengths = IntegerGene.of(2, 2, 6).range();

        Factory<Genotype<DoubleGene>> stock = Genotype.of(DoubleChromosome.of(0, 1, lengths));
        Factory<Genotype<DoubleGene>> own = () -> Genotype.of(
                DoubleChromosome.of(0, 1, 2 + RandomRegistry.random().nextInt(4)));
        if (takesAnyGene()) {
            // Jenetics' MeanAlterer fails on chromosomes of different lengths.
            assertThat(List.of(stock, own))
                    .allMatch(factory -> run(engine(x -> x.length, factory).alterers(new Mutator<>(0.2)), 300)
                                    .best()
                                    .fitness()
                            == 2);
        } else {
            assertRefused(stock, "fixed length", "2 to 5");
            assertRefused(own, "fixed length");
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "0, Infinity", "-1.7e308, 1.7e308"})
    default void refusesEmptyAndInfiniteRanges(double min, double max) {
        assumeTrue(
                catchThrowable(() -> DoubleChromosome.of(DoubleGene.of(1, min, max))) == null,
                "This version of Jenetics refuses the range itself.");
        Genotype<DoubleGene> genotype =
                Genotype.of(DoubleChromosome.of(0, 1), DoubleChromosome.of(DoubleGene.of(1, min, max)));

        assertRefused(genotype, "variable 1", String.valueOf(max), "finite and not empty");
        assertRefused(() -> Genotype.of(genotype.get(1).newInstance()), "finite and not empty");
    }

    @Test
    default void refusesTooManyVariables() {
        assertRefused(Genotype.of(DoubleChromosome.of(0, 1, 10_001)), "10001", "at most 10000");
    }

    @Test
    default void takesAThousandVariables() {
        Outcome<DoubleGene, Double> start = run(engine(Fixtures::bowl, 1_000), 50);

        assertThat(run(engine(Fixtures::bowl, 1_000), 3_000).best().fitness())
                .isLessThan(0.9 * start.best().fitness());
    }

    @Test
    default void refusesAStartPopulationOfAnotherShape() {
        Technique<DoubleGene, Double> technique =
                builder(engine(Fixtures::bowl, 2).build()).build();

        assertThatThrownBy(() -> technique.stream(List.of(Fixtures.genotype(1, 2, 3)))
                        .limit(1)
                        .toList())
                .hasMessageContainingAll("[2]", "[3]");
    }

    @Test
    default void takesMixedChromosomesOrRefusesThemAtOnce() {
        Genotype<DoubleGene> mixed = Fixtures.mixed(DoubleChromosome.of(0, 1, 3), IntegerChromosome.of(0, 10, 2));
        Engine.Builder<DoubleGene, Double> engine = Engine.builder((Genotype<DoubleGene> genotype) -> 1.0, mixed);

        if (takesAnyGene()) {
            assertThat(run(engine, 500).evaluations()).isEqualTo(500);
        } else {
            assertThatIllegalArgumentException()
                    .isThrownBy(builder(engine.build())::build)
                    .withMessageContainingAll("DoubleGene and IntegerGene", "Bipop");
        }
    }
}
