package org.multimodal.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleGene;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.SinglePointCrossover;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.multimodal.common.internal.util.RandomScope;

class VariablesTest {
    private final Variables.Variable<Double> rate = Variables.logReal("rate", 1e-6, 1);
    private final Variables.Variable<Integer> depth = Variables.whole("depth", -1, 2);
    private final Variables.Variable<Boolean> bias = Variables.yesOrNo("bias");
    private final Variables.Variable<TimeUnit> unit = Variables.oneOf("unit", List.of(TimeUnit.values()));
    private final Variables variables = Variables.of(rate, depth, bias, unit);

    @Test
    void valuesComeBackWithTheirTypes() {
        Variables.Values values = variables.decode(variables.encode(
                variables.defaults().with(depth, 2).with(bias, true).with(unit, TimeUnit.DAYS)));

        assertThat(values.get(rate)).isCloseTo(1e-3, within(1e-15));
        assertThat(values.get(depth)).isEqualTo(2);
        assertThat(values.get(bias)).isTrue();
        assertThat(values.get(unit)).isEqualTo(TimeUnit.DAYS);
    }

    @Test
    void drawsAreEvenOverWholeNumbersAndOverOrdersOfMagnitude() {
        List<Variables.Values> draws = RandomScope.call(
                new SplittableRandom(1),
                () -> variables
                        .encoding()
                        .instances()
                        .limit(4_000)
                        .map(variables::decode)
                        .toList());

        assertThat(draws.stream().collect(Collectors.groupingBy(values -> values.get(depth), Collectors.counting())))
                .containsOnlyKeys(-1, 0, 1, 2)
                .allSatisfy((value, count) -> assertThat(count).isBetween(900L, 1_100L));
        assertThat(draws.stream().filter(values -> values.get(rate) < 1e-3).count())
                .isBetween(1_900L, 2_100L);
    }

    @Test
    void aPlainEngineOptimisesThem() {
        Engine<DoubleGene, Double> engine = Engine.builder(
                        (Variables.Values values) -> Math.abs(Math.log10(values.get(rate)) + 5)
                                - values.get(depth)
                                + values.get(unit).ordinal(),
                        variables)
                .minimizing()
                .executor(Runnable::run)
                .alterers(new Mutator<>(0.2), new MeanAlterer<>(), new SinglePointCrossover<>())
                .build();

        assertThat(RandomScope.call(
                                new SplittableRandom(1),
                                () -> engine.stream().limit(60).collect(EvolutionResult.toBestPhenotype()))
                        .fitness())
                .isCloseTo(-2, within(0.05));
    }

    @Test
    @Timeout(10)
    void aValueIsFoundWithoutASearch() {
        List<Variables.Variable<Double>> many = IntStream.range(0, 100_000)
                .mapToObj(k -> Variables.real("v" + k, 0, 2))
                .toList();
        Variables.Values values =
                Variables.of(many.toArray(Variables.Variable<?>[]::new)).defaults();

        assertThat(many.stream().mapToDouble(values::get).sum()).isEqualTo(100_000);
    }

    @Test
    void valuesThatHaveTravelledAreRead() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(variables.defaults().with(depth, 2));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(((Variables.Values) in.readObject()).with(bias, true).get(depth))
                    .isEqualTo(2);
        }
    }

    @Test
    void namesWhatIsWrong() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Variables.oneOf("penalty", Arrays.asList("l1", null)))
                .withMessageContainingAll("Option 2 of penalty", "null");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> variables.defaults().get(Variables.whole("depth", 0, 9)))
                .withMessageContaining("depth");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Variables.logReal("rate", 0, 1))
                .withMessageContainingAll("rate", "positive");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Variables.of(rate, Variables.real("Rate ", 0, 1)))
                .withMessageContaining("unlike the others");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> variables.defaults().with(depth, 3))
                .withMessage("depth must be between -1 and 2, but was 3.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> variables.defaults().get(Variables.yesOrNo("other")))
                .withMessageContainingAll("other", "rate");
    }
}
