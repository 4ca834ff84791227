package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;
import org.multimodal.eism.Eism;

/** A simulation that has diverged may give no terms, or only some. */
class DivergedContractTest {
    static Stream<Constrained> divergences() {
        return Stream.of(
                Constrained.minimize(Double.NaN),
                Constrained.minimize(Double.NaN).atMost(9, 1),
                Constrained.minimize(Double.POSITIVE_INFINITY));
    }

    @ParameterizedTest
    @MethodSource("divergences")
    void itRanksWorstAndIsJournalled(Constrained diverged, @TempDir Path folder) {
        AtomicInteger calls = new AtomicInteger();
        Function<Genotype<DoubleGene>, Constrained> simulate = genotype -> {
            double[] x = Fixtures.coordinates(genotype);
            return calls.incrementAndGet() == 1 || x[0] < 1
                    ? diverged
                    : Constrained.minimize(Fixtures.bowl(x)).atLeast(x[1], 2).atMost(x[0], 4);
        };
        Engine<DoubleGene, Constrained> engine = Engine.builder(simulate, Fixtures.genotype(0, 0))
                .minimizing()
                .executor(Runnable::run)
                .build();

        for (Technique.Builder<DoubleGene, Constrained, ?> builder :
                List.of(Auto.builder(engine), Eism.builder(engine))) {
            calls.set(0);
            Technique<DoubleGene, Constrained> technique = builder.journal(
                            folder.resolve(builder.getClass().getName()))
                    .evaluations(3_000)
                    .seed(1)
                    .build();
            Constrained best = technique.run().best().fitness();

            assertThat(best.doubleValue()).isCloseTo(0.25, within(1e-3));
            assertThat(technique.run().best().fitness()).isEqualTo(best);
            assertThat(calls).hasValue(3_000);
        }
    }
}
