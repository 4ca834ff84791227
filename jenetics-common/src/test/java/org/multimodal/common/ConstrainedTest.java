package org.multimodal.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.DoubleRange;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Ranking;

class ConstrainedTest {
    private static Constrained weighing(Optimize direction, double objective, double stress) {
        return (direction == Optimize.MINIMUM ? Constrained.minimize(objective) : Constrained.maximize(-objective))
                .atMost(stress, 250)
                .atLeast(2e6, 1e6);
    }

    @ParameterizedTest
    @EnumSource(Optimize.class)
    void feasibleValuesComeFirstAndTheOthersGoByViolation(Optimize direction) {
        List<Constrained> bestFirst = List.of(
                weighing(direction, 5, 250),
                weighing(direction, 1e20, 0),
                weighing(direction, 9, 251),
                weighing(direction, 1, 300),
                weighing(direction, 0, Double.NaN),
                weighing(direction, Double.NaN, 0));
        List<Constrained> shuffled = new ArrayList<>(bestFirst);
        Collections.shuffle(shuffled, new Random(1));

        assertThat(shuffled.stream().sorted(direction.descending())).containsExactlyElementsOf(bestFirst);
        assertThat(shuffled.stream().sorted(Comparator.comparingDouble(new Ranking(direction)::cost)))
                .containsExactlyElementsOf(bestFirst);
        assertThat(bestFirst)
                .extracting(Constrained::isFeasible)
                .containsExactly(true, true, false, false, false, false);
    }

    @Test
    void aViolationCountsAsAPartOfItsLimit() {
        Constrained value = Constrained.minimize(7)
                .atMost(275, 250)
                .atLeast(8e5, 1e6)
                .equalTo(2.7, 2, 0.1)
                .atMost(0.4, 0)
                .equalTo(1, 1, 0);

        assertThat(value.violation()).isCloseTo(0.1 + 0.2 + 0.3 + 0.4, within(1e-12));
        assertThat(value.objective()).isEqualTo(7);
        assertThat(value)
                .hasToString(
                        "7.0 (infeasible: term 1 is 275.0 (at most 250.0), term 2 is 800000.0 (at least 1000000.0),"
                                + " term 3 is 2.7 (between 1.9 and 2.1), term 4 is 0.4 (at most 0.0))");
    }

    @Test
    void anInfiniteValueMeetsAnOpenLimitAndTheLeastExcessFails() {
        assertThat(Constrained.minimize(1)
                        .atLeast(Double.POSITIVE_INFINITY, 1e6)
                        .doubleValue())
                .isEqualTo(1);
        assertThat(Constrained.minimize(1).atMost(Math.nextUp(1e300), 1e300).isFeasible())
                .isFalse();
        assertThat(Constrained.minimize(1).atMost(0, Double.NaN).isFeasible()).isFalse();
    }

    @Test
    void isImmutableAndSerialisable() throws IOException, ClassNotFoundException {
        Constrained first = Constrained.maximize(3).atMost(1, 2);
        Constrained second = first.atLeast(1, 2);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(second);
        }

        assertThat(first.terms()).containsExactly(new Constrained.Term(1, Double.NEGATIVE_INFINITY, 2));
        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isEqualTo(second)
                .hasSameHashCodeAs(second);
    }

    @Test
    void namesAMisuse() {
        Constrained one = Constrained.minimize(1).atMost(1, 2);

        assertThatThrownBy(() -> one.compareTo(one.atMost(1, 2))).hasMessageContaining("both 2 and 1");
        assertThatThrownBy(() -> one.compareTo(Constrained.maximize(1))).hasMessageContaining("direction");
        assertThatThrownBy(() -> one.equalTo(1, 1, -1))
                .hasMessageContaining("tolerance")
                .hasMessageContaining("-1");
    }

    @Test
    void aPlainEngineEndsFeasibleAtTheLimit() {
        Engine<DoubleGene, Constrained> engine = Engine.builder(
                        (Double x) -> Constrained.maximize(x).atMost(x * x, 2), Codecs.ofScalar(DoubleRange.of(-1, 9)))
                .executor(Runnable::run)
                .build();

        Constrained best = RandomScope.call(
                new SplittableRandom(1),
                () -> engine.stream()
                        .limit(200)
                        .collect(EvolutionResult.toBestPhenotype())
                        .fitness());

        assertThat(best.doubleValue()).isBetween(1.35, Math.sqrt(2));
    }
}
