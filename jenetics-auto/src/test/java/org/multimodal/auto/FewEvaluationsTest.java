package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.RetryConstraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.Variables;
import org.multimodal.contract.Fixtures;

class FewEvaluationsTest {

    private static List<Double> bests(Function<Variables.Values, Double> fitness, Variables variables, int budget) {
        Engine<DoubleGene, Double> engine = Engine.builder(fitness, variables)
                .minimizing()
                .executor(Runnable::run)
                .build();
        return LongStream.rangeClosed(1, 5)
                .mapToObj(seed -> Auto.builder(engine)
                        .evaluations(budget)
                        .target(0.0)
                        .seed(seed)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .toList();
    }

    @Test
    void fourSettingsInStepsAreSolved() {
        List<Variables.Variable<Double>> steps = Stream.of("a", "b", "c", "d")
                .map(name -> Variables.stepped(name, 0, 100, 5))
                .toList();
        double[] wanted = {15, 80, 35, 95};

        assertThat(bests(
                        values -> IntStream.range(0, 4)
                                .mapToDouble(i -> Math.pow(values.get(steps.get(i)) - wanted[i], 2))
                                .sum(),
                        Variables.of(steps.toArray(Variables.Variable<?>[]::new)),
                        50))
                .containsOnly(0.0);
    }

    @Test
    void countsUpToAMillionAreFoundByTheirMagnitude() {
        var batch = Variables.logWhole("batch", 1, 1_000_000);
        var cache = Variables.logWhole("cache", 1, 1_000_000);

        assertThat(bests(
                        values -> Math.pow(Math.log(values.get(batch) / 7.0), 2)
                                + Math.pow(Math.log(values.get(cache) / 230.0), 2),
                        Variables.of(batch, cache),
                        100))
                .containsOnly(0.0);
    }

    @ParameterizedTest
    @CsvSource({"1, 1e10", "1, 1.7976931348623157e308", "1e200, NaN", "1e-200, NaN"})
    void neitherAHugePenaltyNorTheScaleOfTheFitnessMisleadsTheModels(double scale, double penalty) {
        ToDoubleFunction<double[]> valley = x -> x[0] + x[1] > 4 || x[2] < -2
                ? penalty
                : scale
                        * IntStream.range(0, 5)
                                .mapToDouble(i -> Math.pow(
                                        IntStream.rangeClosed(0, i)
                                                .mapToDouble(j -> x[j] - 1.3 - 0.2 * j)
                                                .sum(),
                                        2))
                                .sum();

        assertThat(LongStream.rangeClosed(1, 5)
                        .mapToDouble(
                                seed -> Auto.builder(Fixtures.engine(valley, 5).build())
                                                .evaluations(70)
                                                .seed(seed)
                                                .build()
                                                .run()
                                                .best()
                                                .fitness()
                                        / scale)
                        .sorted()
                        .toArray()[2])
                .isLessThan(1e-3);
    }

    @Test
    void aNoisyLimitIsKept() {
        double[] firsts = LongStream.rangeClosed(1, 5)
                .mapToDouble(seed -> {
                    Random noise = new Random(seed);
                    Function<double[], Constrained> simulate =
                            x -> Constrained.minimize(Fixtures.bowl(x) + 0.1 * noise.nextGaussian())
                                    .atMost(x[0] + 0.1 * noise.nextGaussian(), 0);
                    Engine<DoubleGene, Constrained> engine = Engine.builder(
                                    (Genotype<DoubleGene> genotype) -> simulate.apply(Fixtures.coordinates(genotype)),
                                    Fixtures.genotype(0, 0, 0))
                            .minimizing()
                            .executor(Runnable::run)
                            .build();
                    return Fixtures.coordinates(Auto.builder(engine)
                            .noisy()
                            .evaluations(100)
                            .seed(seed)
                            .build()
                            .run()
                            .best()
                            .genotype())[0];
                })
                .sorted()
                .toArray();

        // Every run keeps the limit, and the median one does so without fleeing from it.
        assertThat(firsts[4]).isLessThan(0.01);
        assertThat(firsts[2]).isGreaterThan(-0.6);
    }

    @ParameterizedTest
    @CsvSource({"30, 1", "30, 8"})
    void aConstraintThatLeavesFewerPointsThanTheBudgetEndsTheRun(int budget, int workers) {
        var a = Variables.whole("a", 0, 30);
        var b = Variables.whole("b", 0, 30);
        Variables variables = Variables.of(a, b, Variables.yesOrNo("c"));
        Engine<DoubleGene, Integer> engine = Engine.builder((Variables.Values values) -> values.get(a), variables)
                .constraint(RetryConstraint.of(variables, values -> values.get(a) + values.get(b) == 12))
                .executor(Runnable::run)
                .build();

        Outcome<DoubleGene, Integer> outcome = Auto.builder(engine)
                .evaluations(budget)
                .workers(workers)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
        assertThat(outcome.evaluations()).isEqualTo(26);
    }

    @Test
    void anIdleVariableIsNotPaidFor() {
        var kernel = Variables.oneOf("kernel", List.of("linear", "poly", "rbf"));
        var degree = Variables.whole("degree", 2, 6).onlyIf(kernel, "poly");
        var width = Variables.logWhole("width", 1, 10).onlyIf(kernel, "rbf");
        List<String> tried = new ArrayList<>();
        Function<Variables.Values, Double> fitness = values -> {
            tried.add(values.toString());
            return (double) values.get(degree) * values.get(width);
        };

        Outcome<DoubleGene, Double> outcome = Auto.builder(Engine.builder(fitness, Variables.of(kernel, degree, width))
                        .executor(Runnable::run)
                        .build())
                .evaluations(100)
                .seed(1)
                .build()
                .run();

        assertThat(tried).hasSize(1 + 5 + 10).doesNotHaveDuplicates();
        assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
    }

    @Test
    void aLabelIsChosenTogetherWithTheAmountThatSuitsIt() {
        var metal = Variables.oneOf("metal", List.of(0, 1, 2, 3));
        var wall = Variables.real("wall", 0, 10);
        var heat = Variables.logReal("heat", 1, 1_000);
        double[] surcharges = {3, 1, 0, 2};

        assertThat(bests(
                        values -> surcharges[values.get(metal)]
                                + Math.pow(values.get(wall) - 1 - 2 * values.get(metal), 2) / 4
                                + Math.pow(Math.log10(values.get(heat)) - 2.2, 2),
                        Variables.of(metal, wall, heat),
                        60))
                .allMatch(cost -> cost < 0.01);
    }
}
