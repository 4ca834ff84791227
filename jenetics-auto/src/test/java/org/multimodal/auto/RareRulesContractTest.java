package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.Factory;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Model;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Output;

/** Rules that a sample of the engine's genotypes easily misses, and harmless operators that look like rules. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RareRulesContractTest {
    private static RandomGenerator random() {
        return RandomRegistry.random();
    }

    private static <G extends Gene<?, G>> Alterer<G, Double> each(UnaryOperator<Genotype<G>> change) {
        return (members, generation) -> new AltererResult<>(
                members.asISeq().map(member -> Phenotype.of(change.apply(member.genotype()), generation)));
    }

    private static <G extends Gene<?, G>> double best(Technique.Builder<G, Double, ?> builder) {
        return builder.evaluations(600).seed(1).build().run().best().fitness();
    }

    private static <G extends Gene<?, G>> Engine<G, Double> rejecting(
            Genotype<G> stock, Function<Genotype<G>, Double> fitness, double least) {
        Predicate<Genotype<G>> isLegal = genotype -> fitness.apply(genotype) >= least;
        Factory<Genotype<G>> legal =
                () -> stock.instances().filter(isLegal).findFirst().orElseThrow();
        UnaryOperator<Genotype<G>> move = genotype -> {
            MSeq<G> genes = MSeq.of(genotype.chromosome());
            genes.set(random().nextInt(genes.size()), stock.newInstance().gene());
            Genotype<G> moved = Genotype.of(genotype.chromosome().newInstance(genes.toISeq()));
            return random().nextBoolean() && isLegal.test(moved) ? moved : genotype;
        };
        return Engine.builder(fitness, legal)
                .minimizing()
                .alterers(each(move))
                .executor(Runnable::run)
                .build();
    }

    @Test
    void aSmallRegionThatTheFactoryRejectsStaysOut() {
        Engine<DoubleGene, Double> reals = rejecting(
                Genotype.of(DoubleChromosome.of(-5, 5, 6)),
                genotype -> Fixtures.bowl(Fixtures.coordinates(genotype)),
                0.25);
        Engine<IntegerGene, Double> wholes = rejecting(
                Genotype.of(IntegerChromosome.of(-10, 10, 5)),
                genotype -> genotype.chromosome().stream()
                        .mapToDouble(gene -> Math.abs(gene.intValue() + 3))
                        .sum(),
                2);
        Engine<BitGene, Double> bits = rejecting(
                Genotype.of(BitChromosome.of(20, 0.5)),
                genotype -> (double) IntStream.range(0, 20)
                        .filter(k -> genotype.chromosome().get(k).bit() == (k % 2 == 0))
                        .count(),
                1);

        assertThat(best(Auto.builder(reals))).isBetween(0.25, 1.0);
        assertThat(best(Auto.builder(wholes))).isBetween(2.0, 3.0);
        assertThat(best(Auto.builder(bits))).isBetween(1.0, 2.0);
    }

    private static IntegerGene outOfItsSlot(int lesson, IntegerGene slot) {
        return slot.intValue() == lesson % 30 ? slot.newInstance((lesson + 1) % 30) : slot;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.4, 0.6})
    void aRepairIsSeenBehindAStrongMutator(double rate) {
        Function<Genotype<IntegerGene>, Double> distance = genotype -> IntStream.range(0, 60)
                .mapToDouble(k -> Math.abs(genotype.chromosome().get(k).intValue() - k % 30))
                .sum();
        UnaryOperator<Genotype<IntegerGene>> repair =
                genotype -> Genotype.of(IntegerChromosome.of(IntStream.range(0, 60)
                        .mapToObj(k -> outOfItsSlot(k, genotype.chromosome().get(k)))
                        .toList()));
        Engine<IntegerGene, Double> engine = Engine.builder(distance, IntegerChromosome.of(0, 30, 60))
                .alterers(new Mutator<>(rate), each(repair))
                .build();

        assertThat(Output.logged(() -> Auto.of(engine)))
                .singleElement()
                .asString()
                .contains("repair some genotypes");
    }

    private static Genotype<DoubleGene> nearTheCentre() {
        return Fixtures.genotype(random().doubles(4, -1, 1).toArray());
    }

    /** The upper bound is exclusive, so many mutators clamp every gene to a little less. */
    private static Alterer<DoubleGene, Double> clamping() {
        return each(genotype -> Fixtures.genotype(Arrays.stream(Fixtures.coordinates(genotype))
                .map(v -> random().nextDouble() < 0.1 ? v + random().nextGaussian() : v)
                .map(v -> Numbers.clamp(v, -4.999, 4.999))
                .toArray()));
    }

    @Test
    void clampingToJustInsideTheBoundsIsNoRule() {
        Engine<DoubleGene, Double> stock =
                Fixtures.engine(Fixtures::bowl, 4).alterers(clamping()).build();
        Engine<DoubleGene, Double> biased = Fixtures.engine(Fixtures::bowl, RareRulesContractTest::nearTheCentre)
                .alterers(clamping())
                .build();

        assertThat(best(Auto.builder(stock))).isLessThan(1e-9);
        assertThat(best(Multimodal.builder(biased))).isLessThan(1e-9);
    }

    @Test
    void bipopWithAModelOnlyWarnsWhereItIsUnsure() {
        Engine<DoubleGene, Double> biased = Fixtures.engine(Fixtures::bowl, RareRulesContractTest::nearTheCentre)
                .alterers(new Mutator<DoubleGene, Double>(0.1) {})
                .build();

        assertThat(Output.logged(() -> assertThat(best(Bipop.builder(biased).exploiterModel(Model.ofZoomedEngine())))
                        .isLessThan(1)))
                .singleElement()
                .asString()
                .contains("a model may break it");
    }

    /** Differential evolution draws three different members, and would never find them among two. */
    @Test
    void anAltererThatNeedsSeveralMembersGetsThem() {
        Alterer<DoubleGene, Double> differential =
                (members, generation) -> new AltererResult<>(members.asISeq().map(member -> {
                    assertThat(members.size()).isGreaterThan(3);
                    List<double[]> x = random().ints(0, members.size())
                            .distinct()
                            .limit(3)
                            .mapToObj(k -> Fixtures.coordinates(members.get(k).genotype()))
                            .toList();
                    double[] child = IntStream.range(0, 4)
                            .mapToDouble(i -> x.get(0)[i] + (x.get(1)[i] - x.get(2)[i]) / 2)
                            .map(v -> Numbers.clamp(v, -5, Math.nextDown(5.0)))
                            .toArray();
                    return Phenotype.of(Fixtures.genotype(child), generation);
                }));

        assertThat(best(Auto.builder(Fixtures.engine(Fixtures::bowl, 4)
                        .alterers(differential)
                        .build())))
                .isLessThan(1e-9);
    }
}
