package org.multimodal.nurga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.Alterer;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.internal.util.RandomScope;

class OperatorsTest {
    private static final int DRAWS = 100_000;

    private final RandomGenerator random = new SplittableRandom(1);

    private static double share(double[] values, DoublePredicate counted) {
        return Arrays.stream(values).filter(counted).count() / (double) values.length;
    }

    @Test
    void sbxSpreadsHalfTheVariablesByItsPolynomialLaw() {
        List<double[]> pairs = Stream.generate(() -> new Sbx(2).cross(9, 11, -1e6, 1e6, random))
                .limit(DRAWS)
                .filter(pair -> pair[0] != 9)
                .toList();
        double[] spreads = pairs.stream()
                .mapToDouble(pair -> Math.abs(pair[0] - pair[1]) / 2)
                .toArray();

        assertThat(pairs.size() / (double) DRAWS).isCloseTo(0.5, within(0.01));
        assertThat(pairs).allMatch(pair -> Math.abs(pair[0] + pair[1] - 20) < 1e-6);
        assertThat(share(pairs.stream().mapToDouble(pair -> pair[0]).toArray(), first -> first < 10))
                .isCloseTo(0.5, within(0.01));
        assertThat(share(spreads, spread -> spread < 0.5)).isCloseTo(1 / 16.0, within(0.005));
        assertThat(share(spreads, spread -> spread < 1)).isCloseTo(0.5, within(0.01));
        assertThat(share(spreads, spread -> spread < 2)).isCloseTo(15 / 16.0, within(0.005));
    }

    @Test
    void sbxCutsItsLawAtABoundInsteadOfPilingUpThere() {
        double[] lows = Stream.generate(() -> new Sbx(2).cross(9, 11, 8, 1e6, random))
                .limit(DRAWS)
                .filter(pair -> pair[0] != 9)
                .mapToDouble(pair -> Math.min(pair[0], pair[1]))
                .toArray();

        assertThat(share(lows, low -> low <= 8)).isZero();
        assertThat(share(lows, low -> low > 9)).isCloseTo(0.5 / (15 / 16.0), within(0.01));
    }

    @Test
    void polynomialStepsFollowTheirLawOnEachSide() {
        double[] values = DoubleStream.generate(() -> new Polynomial(3).mutate(2, 0, 10, random))
                .limit(DRAWS)
                .toArray();

        assertThat(share(values, value -> value <= 0 || value >= 10)).isZero();
        assertThat(share(values, value -> value > 2 && value < 3))
                .isCloseTo(0.5 * (1 - Math.pow(0.9, 4)) / (1 - Math.pow(0.2, 4)), within(0.005));
        assertThat(share(values, value -> value < 2 && value > 1))
                .isCloseTo(0.5 * (1 - Math.pow(0.9, 4)) / (1 - Math.pow(0.8, 4)), within(0.005));
    }

    private static double[] altered(double origin) {
        Alterer<DoubleGene, Double> alterer =
                new SbxCrossover<Double>(0.9, 2).andThen(new PolynomialMutator<>(0.5, 20));
        ISeq<Phenotype<DoubleGene, Double>> population = IntStream.range(0, 40)
                .mapToObj(k -> Phenotype.<DoubleGene, Double>of(
                        Genotype.of(DoubleChromosome.of(DoubleGene.of(origin + k / 4.0, origin, origin + 10))), 1))
                .collect(ISeq.toISeq());
        ISeq<Phenotype<DoubleGene, Double>> children = RandomScope.call(
                new SplittableRandom(2), () -> alterer.alter(population, 2).population());
        assertThat(children.asList())
                .allMatch(Phenotype::isValid)
                .filteredOn(child -> !population.contains(child))
                .hasSizeGreaterThan(20);
        return children.stream()
                .mapToDouble(child -> child.genotype().gene().doubleValue() - origin)
                .toArray();
    }

    @Test
    void theAlterersDoNotDependOnTheOrigin() {
        assertThat(altered(1_000)).containsExactly(altered(-5), within(1e-6));
    }
}
