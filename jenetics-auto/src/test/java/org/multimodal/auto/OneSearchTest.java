package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.CharacterChromosome;
import io.jenetics.CharacterGene;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

/** What one search for all facts must bring. */
class OneSearchTest {
    private static <G extends Gene<?, G>, C extends Comparable<? super C>> List<Outcome<G, C>> runs(
            Engine<G, C> engine, long budget) {
        return LongStream.rangeClosed(1, 10)
                .mapToObj(seed -> Auto.builder(engine)
                        .evaluations(budget)
                        .seed(seed)
                        .build()
                        .run())
                .toList();
    }

    @Test
    void ripplesAreSolvedUnderALimit() {
        Function<Genotype<DoubleGene>, Constrained> fitness = genotype -> {
            double[] x = Fixtures.coordinates(genotype);
            return Constrained.minimize(Fixtures.ripples(x)).atLeast(x[0], 2);
        };

        assertThat(runs(
                        Engine.builder(fitness, DoubleChromosome.of(-5, 5, 6))
                                .minimizing()
                                .executor(Runnable::run)
                                .build(),
                        2_000))
                .filteredOn(outcome -> outcome.best().fitness().doubleValue() < 0.996)
                .hasSizeGreaterThanOrEqualTo(9);
    }

    @Test
    void noRealPointIsPaidForTwice() {
        Recorder fitness = new Recorder(x -> x[0] + Math.abs(x[1] - x[2]));

        Auto.builder(Fixtures.engine(fitness, 3).build())
                .evaluations(1_000)
                .seed(1)
                .build()
                .run();

        assertThat(fitness.points()).map(Arrays::toString).doesNotHaveDuplicates();
    }

    @Test
    void aTextIsMatched() {
        String text = "To be, or not to be";
        Function<Genotype<CharacterGene>, Long> right = genotype -> IntStream.range(0, 19)
                .filter(i -> genotype.chromosome().get(i).charValue() == text.charAt(i))
                .count();

        assertThat(runs(
                        Engine.builder(right, CharacterChromosome.of(19))
                                .executor(Runnable::run)
                                .build(),
                        10_000))
                .extracting(outcome -> outcome.best().fitness())
                .containsOnly(19L);
    }

    @Test
    void theOrderOfASetIsLeftAloneOnceItHasMadeNoDifference() {
        List<Set<Integer>> sets = new ArrayList<>();
        Function<ISeq<Integer>, Double> fitness = items -> {
            sets.add(Set.copyOf(items.asList()));
            return new SplittableRandom(
                            items.stream().mapToInt(item -> 1 << item).sum())
                    .nextDouble();
        };

        Auto.builder(Engine.builder(fitness, Codecs.ofSubSet(ISeq.of(0, 1, 2, 3, 4, 5, 6, 7, 8), 5))
                        .executor(Runnable::run)
                        .build())
                .evaluations(1_000)
                .seed(1)
                .build()
                .run();

        assertThat(Set.copyOf(sets)).hasSize(126);
        assertThat(Set.copyOf(sets.subList(0, 200))).hasSizeGreaterThan(110);
    }

    /** Fits the rates and the first sizes of prey and predators to their cycles. */
    private static double[] cycles(double[] p) {
        double[] counts = new double[40];
        double prey = Math.log(p[4]);
        double predators = Math.log(p[5]);
        for (int step = 0; step < 400; step++) {
            prey += 0.05 * (p[0] - p[1] * Math.exp(predators));
            predators += 0.05 * (p[3] * Math.exp(prey) - p[2]);
            counts[step / 20 * 2] = Math.exp(prey);
            counts[step / 20 * 2 + 1] = Math.exp(predators);
        }
        return counts;
    }

    @Test
    void seedsAreIndependentEvidence() {
        double[] data = cycles(new double[] {1.1, 0.4, 0.4, 0.1, 4.5, 4});
        ToDoubleFunction<double[]> misfit = p -> {
            double[] model = cycles(p);
            return IntStream.range(0, 40)
                    .mapToDouble(k -> Math.pow(model[k] - data[k], 2))
                    .sum();
        };
        Genotype<DoubleGene> shape = Genotype.of(DoubleChromosome.of(0.01, 3, 4), DoubleChromosome.of(0.5, 10, 2));

        Map<Long, Long> poorValues = runs(Fixtures.engine(misfit, shape).build(), 300).stream()
                .map(outcome -> outcome.best().fitness())
                .filter(cost -> cost > 1)
                .collect(Collectors.groupingBy(cost -> Math.round(1_000 * Math.log(cost)), Collectors.counting()));

        assertThat(poorValues.values()).allMatch(count -> count <= 4);
    }

    @Test
    void aFlukeAmongTheRepeatedRowsOfATableDoesNotLead(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("old.csv"), "x1,x2,fitness\n-4,-4,60.4\n-4,-4,-90\n-4,-4,60.7\n1,1,0.52\n1,1,0.47\n");
        Random random = new Random(1);
        Recorder fitness = new Recorder(x -> Fixtures.bowl(x) + 0.05 * random.nextGaussian());

        Outcome<DoubleGene, Double> outcome = Auto.builder(
                        Fixtures.engine(fitness, 2).build())
                .noisy()
                .startFrom(table)
                .evaluations(40)
                .seed(1)
                .build()
                .run();

        assertThat(Fixtures.bowl(Fixtures.coordinates(outcome.best()))).isLessThan(0.2);
        assertThat(fitness.points()).noneMatch(x -> Math.hypot(x[0] + 4, x[1] + 4) < 0.1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.3, 0.7, -2.2})
    void aLimitDoesNotHideThatTheVariablesAreIndependent(double shift) {
        DoubleUnaryOperator ripple = y -> y * y + 10 - 10 * Math.cos(2 * Math.PI * y);
        double least = IntStream.range(0, 3_000)
                .mapToDouble(k -> ripple.applyAsDouble(2 + k / 1_000.0 - shift))
                .min()
                .orElseThrow();
        Engine<DoubleGene, Constrained> engine = Engine.builder(
                        (double[] x) -> Constrained.minimize(IntStream.range(0, 6)
                                        .mapToDouble(i -> ripple.applyAsDouble(x[i] - shift + 0.3 * i))
                                        .sum())
                                .atLeast(x[0], 2),
                        Codecs.ofVector(DoubleGene.of(0, -5, 5).range(), 6))
                .minimizing()
                .executor(Runnable::run)
                .build();

        assertThat(LongStream.range(0, 5)
                        .mapToDouble(seed -> Auto.builder(engine)
                                .evaluations(2_000)
                                .seed(seed)
                                .build()
                                .run()
                                .best()
                                .fitness()
                                .doubleValue()))
                .allMatch(best -> best < least + 0.01);
    }
}
