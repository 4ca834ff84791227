package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.Variables;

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
