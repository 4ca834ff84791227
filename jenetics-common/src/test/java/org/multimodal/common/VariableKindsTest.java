package org.multimodal.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.SplittableRandom;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Variables.Values;
import org.multimodal.common.Variables.Variable;
import org.multimodal.common.internal.util.RandomScope;

class VariableKindsTest {
    private final Variable<String> kernel = Variables.oneOf("kernel", List.of("linear", "rbf", "poly"));
    private final Variable<Double> gamma = Variables.real("gamma", 0, 8).onlyIf(kernel, "rbf", "poly");
    private final Variable<Integer> degree = Variables.whole("degree", 2, 4).onlyIf(kernel, "poly");
    private final Variable<Double> offset =
            Variables.stepped("offset", 0, 1, 0.05).onlyIf(degree, 3);
    private final Variables machine = Variables.of(offset, kernel, gamma, degree);

    private static List<Values> draws(Variables variables) {
        return RandomScope.call(
                new SplittableRandom(1),
                () -> variables
                        .encoding()
                        .instances()
                        .limit(2_000)
                        .map(variables::decode)
                        .toList());
    }

    private static <T> List<T> draws(Variable<T> variable) {
        return draws(Variables.of(variable)).stream()
                .map(values -> values.get(variable))
                .toList();
    }

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    @Test
    void aLogWholeIsDrawnByItsOrderOfMagnitude() {
        List<Integer> batches = draws(Variables.logWhole("batch", 1, 1_000_000));

        assertThat(batches).contains(1, 2, 3).allMatch(batch -> batch >= 1 && batch <= 1_000_000);
        assertThat(batches.stream().filter(batch -> batch < 1_000).count()).isBetween(900L, 1_200L);
        assertThat(draws(Variables.logWhole("few", 2, 4))).containsOnly(2, 3, 4);
        assertThat(draws(Variables.logWhole("one", 7, 7))).containsOnly(7);
    }

    @Test
    void stepsAreTheDecimalsThatOneWouldWrite() {
        assertThat(draws(Variables.stepped("a", -0.1, 0.3, 0.1))).containsOnly(-0.1, 0.0, 0.1, 0.2, 0.3);
        assertThat(draws(Variables.stepped("a", 0, 1, 0.1 * 3))).containsOnly(0.0, 0.3, 0.6, 0.9);
        assertThat(draws(Variables.stepped("a", -1, 1, 1.0 / 3))).contains(-1.0, 0.0, 1.0);
        assertThat(draws(Variables.stepped("a", 2, 2, 1))).containsOnly(2.0);

        Variable<Double> wall = Variables.stepped("wall", 0, 1, 0.05);
        Variable<Double> heat = Variables.stepped("heat", 100, 300, 50);
        assertThat(Variables.of(wall, heat).defaults().with(wall, 0.1 + 0.2)).hasToString("{wall=0.30, heat=200}");
    }

    @Test
    void everyKindSurvivesEncoding() {
        Variable<Integer> count = Variables.logWhole("count", 1, Integer.MAX_VALUE);
        Variable<String> size = Variables.ordered("size", List.of("S", "M", "L"));
        Variables variables = Variables.of(count, size, kernel, gamma, degree, offset);
        Values greatest = variables.defaults().with(count, Integer.MAX_VALUE);

        assertThat(draws(variables))
                .allMatch(values -> variables.decode(variables.encode(values)).equals(values));
        assertThat(variables.encode(greatest).isValid()).isTrue();
        assertThat(variables.decode(variables.encode(greatest))).isEqualTo(greatest);
        assertThat(greatest.get(size)).isEqualTo("M");
    }

    @Test
    void anIdleVariableReadsAsItsDefault() {
        List<Values> linear = draws(machine).stream()
                .filter(values -> values.get(kernel).equals("linear"))
                .distinct()
                .toList();

        assertThat(linear).containsExactly(machine.defaults());
        assertThat(linear.get(0).get(gamma)).isEqualTo(4);
        // The default of its idle parent would meet the condition of the offset.
        assertThat(linear.get(0)).hasToString("{kernel=linear}");
    }

    @Test
    void theOrderOfChangesDoesNotMatter() {
        Values early = machine.defaults().with(gamma, 1.0);

        assertThat(early).isEqualTo(machine.defaults()).hasSameHashCodeAs(machine.defaults());
        assertThat(machine.encode(early)).isEqualTo(machine.encode(machine.defaults()));
        assertThat(early.with(kernel, "poly")).hasToString("{offset=0.50, kernel=poly, gamma=1.0, degree=3}");
    }

    @Test
    void allConditionsMustHoldAndTheOriginalIsStillAKey() {
        Variable<Boolean> tuned = Variables.yesOrNo("tuned");
        Variable<Double> rate = Variables.real("rate", 0, 1);
        Values values = Variables.of(kernel, tuned, rate.onlyIf(kernel, "rbf").onlyIf(tuned, true))
                .defaults()
                .with(rate, 0.1);

        assertThat(values.with(tuned, true).get(rate)).isEqualTo(0.5);
        assertThat(values.with(kernel, "rbf").get(rate)).isEqualTo(0.5);
        assertThat(values.with(kernel, "rbf").with(tuned, true).get(rate)).isEqualTo(0.1);
    }

    @Test
    void namesWhatIsWrong() {
        assertRefused(() -> Variables.logWhole("n", 0, 9), "The range of n must be positive and not empty");
        assertRefused(() -> Variables.stepped("a", 0, 1, 0), "The step of a must be positive");
        assertRefused(() -> Variables.stepped("a", 0, 1, 1e-11), "fewer than 2^31 values");
        assertRefused(() -> Variables.ordered("a", List.of()), "The number of options of a");
        assertRefused(() -> machine.defaults().with(offset, 0.33), "from 0.00 to 1.00 in steps of 0.05, but was 0.33");
        assertRefused(() -> machine.defaults().with(offset, Double.NaN), "but was NaN");
        assertRefused(() -> gamma.onlyIf(kernel, "rfb"), "of kernel that gamma needs must be one of [linear, rbf");
        assertRefused(() -> gamma.onlyIf(kernel), "must be at least 1");
        assertRefused(() -> degree.onlyIf(gamma, 1.0), "the real variable gamma");
        assertRefused(() -> Variables.of(gamma), "gamma depends on kernel");
        assertRefused(() -> Variables.of(kernel, degree, offset.onlyIf(kernel, "rbf")), "offset is never active");
        assertRefused(() -> Variables.of(kernel.onlyIf(degree, 2), degree), "kernel depends on itself");
    }

    @Test
    @SuppressWarnings({"unchecked", "BanSerializableRead"}) // It reads what it has just written.
    void valuesAndVariablesTravel() throws IOException, ClassNotFoundException {
        Values values = machine.defaults().with(kernel, "poly").with(offset, 0.35);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(values);
            out.writeObject(offset);
            out.writeObject(machine.encode(values));
        }

        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            Values copy = (Values) in.readObject();
            assertThat(copy).isEqualTo(values);
            assertThat(copy.get((Variable<Double>) in.readObject())).isEqualTo(0.35);
            assertThat(copy.with(degree, 2).get(offset)).isEqualTo(0.5);
            assertThat(in.readObject()).isEqualTo(machine.encode(values));
        }
    }
}
