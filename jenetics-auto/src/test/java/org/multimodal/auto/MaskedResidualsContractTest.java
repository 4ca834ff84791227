package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jenetics.engine.Engine;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Fit;
import org.multimodal.common.Residuals;
import org.multimodal.common.Variables;

/** A residual that is always 0 is no measurement. */
class MaskedResidualsContractTest {
    private static final Variables.Variable<Double> SLOPE = Variables.real("slope", -10, 10);
    private static final Variables.Variable<Double> OFFSET = Variables.real("offset", -20, 20);
    private static final double[] MEASURED = measured();

    private static double[] measured() {
        Random random = new Random(1);
        return IntStream.range(0, 48)
                .mapToDouble(t -> 3 + 0.5 * t + random.nextGaussian())
                .toArray();
    }

    private static double miss(Variables.Values line, int t) {
        return line.get(OFFSET) + line.get(SLOPE) * t - MEASURED[t];
    }

    private static Fit fit(Function<Variables.Values, Residuals> residuals) {
        return Auto.builder(Engine.builder(residuals, Variables.of(SLOPE, OFFSET))
                        .minimizing()
                        .executor(Runnable::run)
                        .build())
                .evaluations(100)
                .seed(1)
                .build()
                .run()
                .fit();
    }

    private static Fit masked(IntPredicate kept) {
        return fit(line -> Residuals.of(IntStream.range(0, MEASURED.length)
                .mapToDouble(t -> (kept.test(t) ? 1 : 0) * miss(line, t))
                .toArray()));
    }

    @Test
    void maskingPointsGivesTheErrorsOfLeavingThemOut() {
        IntPredicate kept = t -> t % 4 == 0;
        Fit without = fit(line -> Residuals.of(IntStream.range(0, MEASURED.length)
                .filter(kept)
                .mapToDouble(t -> miss(line, t))
                .toArray()));

        Fit masked = masked(kept);

        assertThat(masked.standardError(0)).isCloseTo(without.standardError(0), withinPercentage(0.1));
        assertThat(masked.standardError(1)).isCloseTo(without.standardError(1), withinPercentage(0.1));
    }

    @Test
    void twoPointsThatAreLeftGiveALineNoErrors() {
        assertThat(masked(t -> t == 3 || t == 40).whyNone()).get().asString().contains("always 0 do not count");
    }

    @Test
    void withNoPointLeftThereAreNoErrors() {
        assertThat(masked(t -> false).whyNone()).isPresent();
    }
}
