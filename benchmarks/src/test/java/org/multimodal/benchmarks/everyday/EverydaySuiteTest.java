package org.multimodal.benchmarks.everyday;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.jenetics.BitGene;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.multimodal.benchmarks.everyday.EverydayProblem.Scale;
import org.multimodal.benchmarks.everyday.EverydaySuite.Kind;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.measure.Suite.Half;

class EverydaySuiteTest {
    private static final List<EverydayProblem> GENERATED = all(null);

    private static List<EverydayProblem> all(@Nullable Path data) {
        return Stream.of(Half.values())
                .flatMap(half -> Stream.of(Kind.values()).map(kind -> EverydaySuite.problems(half, kind, data)))
                .flatMap(List::stream)
                .toList();
    }

    @Test
    void aGenotypeHasTheFitnessOfItsArray() {
        GENERATED.forEach(EverydaySuiteTest::checkGenotype);
    }

    @Test
    void thePublishedProblemsCompleteBothHalves() {
        Path data = Path.of(System.getProperty("suites.data", ""));
        assumeTrue(
                Files.isDirectory(data.resolve("cvrp")) || Boolean.getBoolean("suites.required"), "No data in " + data);

        for (Half half : Half.values()) {
            assertThat(EverydaySuite.problems(half, Kind.DISCRETE, data)).hasSize(12);
            assertThat(EverydaySuite.problems(half, Kind.REAL, data)).hasSize(6);
        }
        all(data).forEach(EverydaySuiteTest::checkGenotype);
    }

    private static void checkGenotype(EverydayProblem problem) {
        assertThat(problem.genes()).as(problem.name()).isBetween(50, 1000);
        checkGenotype(problem, problem.model(), new Attempt<>(problem.model(), 1, 1).engine());
    }

    private static <X, G extends Gene<?, G>> void checkGenotype(
            EverydayProblem problem, Model<X> model, Engine<G, Double> engine) {
        var phenotype = RandomRegistry.with(
                new SplittableRandom(1),
                random -> engine.stream().findFirst().orElseThrow().bestPhenotype());
        @SuppressWarnings("unchecked")
        X point = (X) array(phenotype.genotype(), model.encoding() instanceof Reals);

        assertThat(phenotype.genotype().geneCount()).as(problem.name()).isEqualTo(problem.genes());
        assertThat(phenotype.fitness())
                .as(problem.name())
                .isEqualTo(model.fitness().applyAsDouble(point));
        assertThat(engine.optimize()).isEqualTo(model.optimize());
        assertThat(model.cost(point)).as(problem.name()).isGreaterThan(model.signed(problem.bestKnown()));
    }

    private static Object array(Genotype<?> genotype, boolean real) {
        DoubleStream values =
                genotype.stream().flatMap(chromosome -> chromosome.stream()).mapToDouble(EverydaySuiteTest::value);
        return real ? values.toArray() : values.mapToInt(value -> (int) value).toArray();
    }

    private static double value(Gene<?, ?> gene) {
        if (gene instanceof BitGene bit) {
            return bit.bit() ? 1 : 0;
        }
        return gene instanceof EnumGene<?> item ? item.alleleIndex() : ((Number) gene.allele()).doubleValue();
    }

    @Test
    void aPlantedOptimumHasTheStatedValue() {
        assertThat(GENERATED)
                .filteredOn(problem -> problem.model().planted() != null)
                .hasSize(5)
                .allSatisfy(problem -> checkPlanted(problem.model(), problem.bestKnown()));
    }

    private static <X> void checkPlanted(Model<X> model, double stated) {
        assertThat(model.planted()).matches(point -> model.fitness().applyAsDouble(point) == stated);
    }

    @Test
    void eachTenfoldClosingOfTheGapScoresAThird() {
        Scale falling = new Scale(5, 1005);
        Scale rising = new Scale(1000, 0);

        assertThat(DoubleStream.of(2000, 1005, 105, 15, 6, 5.5, 5, 4)
                        .map(falling::score)
                        .toArray())
                .containsExactly(new double[] {0, 0, 1 / 3.0, 2 / 3.0, 1, 1, 1, 1}, within(1e-12));
        assertThat(rising.score(990)).isCloseTo(2 / 3.0, within(1e-12));
        assertThat(List.of(falling.isRecord(4), rising.isRecord(1001))).containsOnly(true);
        assertThat(List.of(falling.isRecord(5), rising.isRecord(999))).containsOnly(false);
    }

    @Test
    void theBaselineIsTheBestOfAThousandRandomPoints() {
        Model<double[]> height = Model.maximising(new Reals(1, 1, 0, 1), x -> x[0]);

        assertThat(Scale.of(height, 1).baseline()).isBetween(0.997, 0.9999);
    }

    @Test
    void annealingSolvesEasyProblemsOfEachKind() {
        for (Encoding<int[]> genes : List.of(Integers.labels(20, 20), Permutation.of(20), new Permutation(20, 30))) {
            Model<int[]> inPlace = Model.maximising(
                    genes, x -> IntStream.range(0, 20).filter(i -> x[i] == i).count());

            assertThat(new EverydayProblem("In place", inPlace, 20).anneal(20_000, 1))
                    .isEqualTo(20);
        }
        assertThat(bowl().anneal(5_000, 1)).isLessThan(1e-3);
    }

    @Test
    void theEvolutionStrategyConvergesOnABowl() {
        assertThat(bowl().followStrategy(5_000, 1)).isLessThan(1e-12);
    }

    @Test
    void aSeedFixesTheScoreOfATechnique() {
        EverydayProblem bowl = bowl();

        assertThat(bowl.score(Searcher.AUTO, 200, 1)).isPositive().isEqualTo(bowl.score(Searcher.AUTO, 200, 1));
    }

    private static EverydayProblem bowl() {
        Model<double[]> model = Model.minimising(
                new Reals(2, 10, -1, 1),
                x -> DoubleStream.of(x).map(v -> Instances.square(v - 0.7)).sum());
        return new EverydayProblem("Bowl", model, 0);
    }
}
