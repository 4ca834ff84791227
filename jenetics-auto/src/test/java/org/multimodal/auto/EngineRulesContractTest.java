package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.AnyGene;
import io.jenetics.Chromosome;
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
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Technique;
import org.multimodal.common.ZoomWindow;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Output;
import org.multimodal.contract.Recorder;
import org.multimodal.eism.Eism;

/** Rules that an engine keeps by its factory and alterers alone. */
@Timeout(60)
class EngineRulesContractTest {
    private static final int[] WISHES = {0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2};

    private static <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Numbers.shuffle(copy, RandomRegistry.random());
        return copy;
    }

    private static Genotype<DoubleGene> reals(double... x) {
        return Genotype.of(DoubleChromosome.of(
                Arrays.stream(x).mapToObj(v -> DoubleGene.of(v, 0, 1)).toList()));
    }

    private static double[] uniform(int count) {
        return RandomRegistry.random().doubles(count).toArray();
    }

    /** Twelve people in four shifts of three. No more than nine can have their wish. */
    private static Engine<IntegerGene, Double> shifts() {
        Factory<Genotype<IntegerGene>> dealt = () -> Genotype.of(IntegerChromosome.of(shuffled(IntStream.range(0, 12)
                .mapToObj(k -> IntegerGene.of(k % 4, 0, 4))
                .toList())));
        Function<Genotype<IntegerGene>, Double> granted = genotype -> {
            int[] shifts = genotype.chromosome().as(IntegerChromosome.class).toArray();
            assertThat(IntStream.of(shifts).sorted()).containsExactly(0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3);
            return (double)
                    IntStream.range(0, 12).filter(k -> shifts[k] == WISHES[k]).count();
        };
        return Engine.builder(granted, dealt)
                .alterers(new SwapMutator<>(0.2))
                .executor(Runnable::run)
                .build();
    }

    private static Engine<DoubleGene, Double> weights() {
        Factory<Genotype<DoubleGene>> summingToOne = () -> {
            double[] x = uniform(5);
            Numbers.scale(x, 1 / Arrays.stream(x).sum());
            return reals(x);
        };
        ToDoubleFunction<double[]> yield = x -> {
            assertThat(Arrays.stream(x).sum()).isCloseTo(1, within(1e-9));
            return -Numbers.dot(x, new double[] {1, 2, 3, 4, 5});
        };
        return Fixtures.engine(yield, summingToOne)
                .alterers(new SwapMutator<>(0.2), new MeanAlterer<>(0.3))
                .build();
    }

    private static <G extends Gene<?, G>> List<Double> bestOfAutoAndBipop(Engine<G, Double> engine) {
        return Stream.<Technique.Builder<G, Double, ?>>of(Auto.builder(engine), Bipop.builder(engine))
                .map(builder ->
                        builder.evaluations(1_500).seed(1).build().run().best().fitness())
                .toList();
    }

    @Test
    void countsOfValuesAreKeptAndTheLogSaysSoOnce() {
        List<String> lines =
                Output.logged(() -> assertThat(bestOfAutoAndBipop(shifts())).containsOnly(9.0));

        assertThat(lines).hasSize(2).allMatch(line -> line.contains("keep the counts of the values"));
    }

    @Test
    void aSumIsKept() {
        assertThat(bestOfAutoAndBipop(weights())).allMatch(cost -> cost > -5 && cost < -4);
    }

    @Test
    void anOrderAndAFixedGeneAreKept() {
        Factory<Genotype<DoubleGene>> sorted =
                () -> reals(Arrays.stream(uniform(4)).sorted().toArray());
        Factory<Genotype<DoubleGene>> pinned = () -> reals(0.25, uniform(1)[0], uniform(1)[0]);

        assertThat(bestOfAutoAndBipop(Fixtures.engine(x -> x[3] - x[0], sorted)
                        .alterers(new MeanAlterer<>(0.5))
                        .build()))
                .allMatch(spread -> spread >= 0);
        assertThat(bestOfAutoAndBipop(Fixtures.engine(x -> x[0] + x[1], pinned)
                        .alterers(new MeanAlterer<>(0.5))
                        .build()))
                .allMatch(sum -> sum >= 0.25);
    }

    @Test
    void anAltererMayAddChromosomes() {
        Alterer<DoubleGene, Double> growing = (members, generation) -> new AltererResult<>(members.asISeq()
                .map(member -> member.genotype().length() == 8
                                || RandomRegistry.random().nextInt(5) > 0
                        ? member
                        : Phenotype.<DoubleGene, Double>of(
                                Genotype.of(ISeq.of(member.genotype()).append(ISeq.of(reals(uniform(1))))),
                                generation)));

        assertThat(bestOfAutoAndBipop(Fixtures.engine(x -> -x.length, reals(0.5))
                        .alterers(growing)
                        .build()))
                .containsOnly(-8.0);
    }

    @Test
    void theTechniquesForRealVariablesRefuseAndPointToConstraint() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Multimodal.of(weights()))
                .withMessageContainingAll("keep a sum", "Constraint");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Eism.of(weights()))
                .withMessageContaining("Constraint");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> weights().toBuilder().setup(ZoomWindow.of()))
                .withMessageContaining("Constraint");
    }

    @Test
    void aFactoryThatOnlyBiasesTheStartKeepsTheFullSearch() {
        Factory<Genotype<DoubleGene>> nearZero =
                () -> reals(Arrays.stream(uniform(4)).map(v -> v / 100).toArray());
        Engine<DoubleGene, Double> engine = Fixtures.engine(
                        x -> Arrays.stream(x).map(v -> Math.pow(v - 0.8, 2)).sum(), nearZero)
                .build();

        assertThat(Output.logged(() -> assertThat(Auto.builder(engine)
                                .evaluations(200)
                                .seed(1)
                                .build()
                                .run()
                                .best()
                                .fitness())
                        .isLessThan(1e-9)))
                .isEmpty();
    }

    @Test
    void ownOperatorsKeepARuleThatNoSampleShows() {
        Set<Genotype<DoubleGene>> made = new HashSet<>();
        Factory<Genotype<DoubleGene>> noted = () -> {
            Genotype<DoubleGene> genotype = reals(uniform(3));
            made.add(genotype);
            return genotype;
        };
        Recorder fitness = new Recorder(Fixtures::bowl);

        Auto.builder(Fixtures.engine(fitness, noted).alterers(new Mutator<>(0)).build())
                .ownOperators()
                .evaluations(300)
                .seed(1)
                .build()
                .run();

        assertThat(fitness.points()).hasSize(300).allMatch(x -> made.contains(reals(x)));
    }

    /** Like a full tree under a limit on its size, a fresh one is too long to be valid. */
    private record Overgrown(ISeq<AnyGene<Integer>> genes) implements Chromosome<AnyGene<Integer>> {
        @Override
        public Chromosome<AnyGene<Integer>> newInstance() {
            return new Overgrown(
                    ISeq.of(() -> AnyGene.of(() -> RandomRegistry.random().nextInt(10)), 9));
        }

        @Override
        public Chromosome<AnyGene<Integer>> newInstance(ISeq<AnyGene<Integer>> others) {
            return new Overgrown(others);
        }

        @Override
        public AnyGene<Integer> get(int index) {
            return genes.get(index);
        }

        @Override
        public int length() {
            return genes.size();
        }

        @Override
        public boolean isValid() {
            return length() <= 6;
        }
    }

    @Test
    void freshGenotypesMayAllFailTheirOwnValidator() {
        Alterer<AnyGene<Integer>, Double> pruning = (members, generation) -> new AltererResult<>(members.asISeq()
                .map(member -> ISeq.of(member.genotype().chromosome()))
                .map(genes -> genes.size() > 3 && RandomRegistry.random().nextInt(4) == 0 ? genes.subSeq(1) : genes)
                .map(genes -> Phenotype.<AnyGene<Integer>, Double>of(Genotype.of(new Overgrown(genes)), generation)));
        Function<Genotype<AnyGene<Integer>>, Double> sum = genotype ->
                genotype.chromosome().stream().mapToDouble(AnyGene::allele).sum();

        assertThat(bestOfAutoAndBipop(Engine.builder(sum, new Overgrown(ISeq.empty()).newInstance())
                        .alterers(pruning, new Mutator<>(0.2))
                        .executor(Runnable::run)
                        .build()))
                .allMatch(best -> best >= 45 && best <= 54);
    }
}
