package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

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
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.SwapMutator;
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
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Constrained;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Output;
import org.multimodal.eism.Eism;

/** Our own moves are made only where the engine itself could return any genotype. */
@Timeout(60)
class LegalGenotypesContractTest {
    private static final int[] WEIGHTS = IntStream.rangeClosed(9, 32).toArray();

    private static RandomGenerator random() {
        return RandomRegistry.random();
    }

    private static <G extends Gene<?, G>, C extends Comparable<? super C>> Alterer<G, C> each(
            double probability, UnaryOperator<Genotype<G>> change) {
        return (members, generation) -> new AltererResult<>(members.asISeq().map(member -> {
            Genotype<G> changed = random().nextDouble() < probability ? change.apply(member.genotype()) : null;
            return changed == null || changed.equals(member.genotype()) ? member : Phenotype.of(changed, generation);
        }));
    }

    private static <G extends Gene<?, G>> Genotype<G> with(Genotype<G> genotype, int place, G gene) {
        MSeq<G> genes = MSeq.of(genotype.chromosome());
        genes.set(place, gene);
        return Genotype.of(genotype.chromosome().newInstance(genes.toISeq()));
    }

    private static <G extends Gene<?, G>, C extends Comparable<? super C>> C best(Technique.Builder<G, C, ?> builder) {
        return builder.evaluations(600).seed(1).build().run().best().fitness();
    }

    /** The teacher of each lesson is away in one slot, which the fitness likes best. */
    private static IntegerGene freeSlot(int lesson) {
        return IntegerGene.of((lesson + 1 + random().nextInt(29)) % 30, 0, 30);
    }

    private static Engine<IntegerGene, Double> timetable() {
        Factory<Genotype<IntegerGene>> free = () -> Genotype.of(IntegerChromosome.of(
                IntStream.range(0, 60).mapToObj(k -> freeSlot(k)).toList()));
        Function<Genotype<IntegerGene>, Double> distance = genotype -> IntStream.range(0, 60)
                .map(k -> Math.abs(genotype.chromosome().get(k).intValue() - k % 30))
                .peek(offset -> assertThat(offset).isPositive())
                .average()
                .orElseThrow();
        return Engine.builder(distance, free)
                .minimizing()
                .alterers(each(0.5, genotype -> {
                    int lesson = random().nextInt(60);
                    return with(genotype, lesson, freeSlot(lesson));
                }))
                .executor(Runnable::run)
                .build();
    }

    @Test
    void noLessonGetsAForbiddenSlotAndTheLogNamesTheCause() {
        List<String> lines = Output.logged(() -> {
            assertThat(best(Auto.builder(timetable()))).isBetween(1.0, 8.0);
            assertThat(best(Auto.builder(timetable()).noisy())).isBetween(1.0, 9.0);
            assertThat(best(Bipop.builder(timetable()))).isBetween(1.0, 8.0);
        });

        assertThat(lines)
                .hasSize(3)
                .allSatisfy(line -> assertThat(line)
                        .contains(
                                "factory and alterers (one in LegalGenotypesContractTest) are your own",
                                "anyGenotype()"));
    }

    private static int load(Genotype<BitGene> genotype) {
        return IntStream.range(0, WEIGHTS.length)
                .map(k -> genotype.chromosome().get(k).bit() ? WEIGHTS[k] : 0)
                .sum();
    }

    private static Genotype<BitGene> fitted(Genotype<BitGene> genotype, int capacity) {
        Genotype<BitGene> fitted = genotype;
        while (load(fitted) > capacity) {
            fitted = with(fitted, random().nextInt(WEIGHTS.length), BitGene.FALSE);
        }
        return fitted;
    }

    /** All items weigh 492, so hardly any random load is beyond 470. */
    @ParameterizedTest
    @CsvSource({"120, true", "246, true", "470, true", "246, false", "470, false"})
    void noKnapsackIsOverweight(int capacity, boolean ownFactory) {
        Genotype<BitGene> sparse = Genotype.of(BitChromosome.of(WEIGHTS.length, ownFactory ? 0.5 : 0.1));
        Factory<Genotype<BitGene>> factory = ownFactory ? () -> fitted(sparse.newInstance(), capacity) : sparse;
        Engine<BitGene, Integer> engine = Engine.builder(LegalGenotypesContractTest::load, factory)
                .alterers(new Mutator<>(0.05), each(1, genotype -> fitted(genotype, capacity)))
                .executor(Runnable::run)
                .build();

        List<String> lines =
                Output.logged(() -> assertThat(best(Auto.builder(engine))).isBetween(100, capacity));

        assertThat(lines).singleElement().asString().contains("repair some genotypes");
    }

    @Test
    void aRepairThatNoSampleMeetsIsSeenDuringTheRun() {
        Predicate<double[]> isTaken = x -> Fixtures.bowl(x) < 0.25;
        Engine<DoubleGene, Double> engine = Fixtures.engine(Fixtures::bowl, 6)
                .alterers(
                        new Mutator<>(0.1),
                        each(
                                1,
                                genotype -> isTaken.test(Fixtures.coordinates(genotype))
                                        ? genotype.newInstance()
                                        : genotype))
                .build();

        assertThat(best(Auto.builder(engine))).isBetween(0.25, 0.5);
    }

    private static Genotype<DoubleGene> spending(double[] x) {
        double sum =
                IntStream.range(0, x.length).mapToDouble(i -> (i + 1) * x[i]).sum();
        return Fixtures.genotype(Arrays.stream(x).map(v -> v / sum).toArray());
    }

    private static double spent(Genotype<DoubleGene> genotype) {
        double[] x = Fixtures.coordinates(genotype);
        return IntStream.range(0, x.length).mapToDouble(i -> (i + 1) * x[i]).sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 101, 400})
    void aWeightedSumIsKeptByAnAltererThatReadsTheFitness(int genes) {
        Alterer<DoubleGene, Constrained> reading = (members, generation) -> {
            members.forEach(member -> member.fitness().isFeasible());
            return new AltererResult<>(members.asISeq());
        };
        Factory<Genotype<DoubleGene>> factory =
                () -> spending(random().doubles(genes).toArray());
        Engine<DoubleGene, Constrained> engine = Engine.builder(
                        (Genotype<DoubleGene> genotype) -> Constrained.maximize(spent(genotype)), factory)
                .alterers(reading, new MeanAlterer<>(0.5))
                .executor(Runnable::run)
                .build();

        assertThat(best(Auto.builder(engine)).objective()).isCloseTo(1, within(1e-9));
    }

    private static Engine<DoubleGene, Double> smallSteps() {
        Factory<Genotype<DoubleGene>> normal =
                () -> Fixtures.genotype(DoubleStream.generate(() -> Numbers.clamp(random().nextGaussian() / 2, -4, 4))
                        .limit(8)
                        .toArray());
        return Fixtures.engine(Fixtures::bowl, normal)
                .alterers(each(0.5, genotype -> step(genotype)))
                .build();
    }

    private static Genotype<DoubleGene> step(Genotype<DoubleGene> genotype) {
        return Fixtures.genotype(Arrays.stream(Fixtures.coordinates(genotype))
                .map(v -> Numbers.clamp(v + 0.005 * random().nextGaussian(), -5, 4.999))
                .toArray());
    }

    @Test
    void anyGenotypeGivesTheFullSearchBack() {
        assertThat(best(Auto.builder(smallSteps()))).isGreaterThan(1);
        assertThat(Output.logged(
                        () -> assertThat(best(Auto.builder(smallSteps()).anyGenotype()))
                                .isLessThan(1e-9)))
                .isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(Auto.builder(smallSteps()).anyGenotype().ownOperators()::build)
                .withMessageContainingAll("ownOperators()", "anyGenotype()");
    }

    @Test
    void aTechniqueForRealsWarnsWhereItIsUnsure() {
        assertThat(Output.logged(
                        () -> assertThat(best(Multimodal.builder(smallSteps()))).isLessThan(1e-9)))
                .singleElement()
                .asString()
                .contains("are your own", "Multimodal may break it");
        assertThat(Output.logged(() -> Eism.of(smallSteps())))
                .singleElement()
                .asString()
                .contains("Eism may break it");
    }

    static Stream<Alterer<DoubleGene, Double>> harmless() {
        UnaryOperator<Genotype<DoubleGene>> redraw =
                genotype -> with(genotype, random().nextInt(8), genotype.gene().newInstance());
        return Stream.of(
                each(0.3, redraw),
                each(1, redraw),
                each(1, Genotype::newInstance),
                each(0.2, LegalGenotypesContractTest::step),
                each(1, LegalGenotypesContractTest::step),
                new Mutator<DoubleGene, Double>(0.01) {}.andThen(new MeanAlterer<>(0.6)),
                new SwapMutator<DoubleGene, Double>(0.5) {});
    }

    @ParameterizedTest
    @MethodSource("harmless")
    void aHarmlessMutatorKeepsTheFullSearch(Alterer<DoubleGene, Double> mutator) {
        Factory<Genotype<DoubleGene>> lambda = () -> Genotype.of(DoubleChromosome.of(-5, 5, 8));

        for (Factory<Genotype<DoubleGene>> factory : List.of(lambda, lambda.newInstance())) {
            Engine<DoubleGene, Double> engine =
                    Fixtures.engine(Fixtures::bowl, factory).alterers(mutator).build();
            assertThat(Output.logged(
                            () -> assertThat(best(Auto.builder(engine))).isLessThan(1e-9)))
                    .isEmpty();
        }
    }

    @Test
    void anAltererOfTheUsersWithAStockNameIsNotTakenForStock() {
        class GaussianMutator extends Mutator<DoubleGene, Double> {
            GaussianMutator() {
                super(0.2);
            }

            @Override
            protected DoubleGene mutate(DoubleGene gene, RandomGenerator random) {
                return gene.newInstance(random.nextDouble());
            }
        }
        Engine<DoubleGene, Double> engine = Fixtures.engine(
                        Fixtures::bowl,
                        () -> Fixtures.genotype(random().doubles(4).toArray()))
                .alterers(new GaussianMutator(), new MeanAlterer<>(0.5))
                .build();

        assertThat(best(Auto.builder(engine))).isBetween(1.0, 2.0);
    }
}
