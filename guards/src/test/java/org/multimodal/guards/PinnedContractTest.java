package org.multimodal.guards;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.auto.Auto;
import org.multimodal.auto.Multimodal;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;
import org.multimodal.common.Variables;
import org.multimodal.eism.Eism;
import org.multimodal.forking.Forking;
import org.multimodal.nurga.Nurga;
import org.multimodal.rgaatp.Rgaatp;

/** A variable whose bounds are equal has that value, wherever it goes. */
class PinnedContractTest {
    private final Variables.Variable<Double> free = Variables.real("a", 0, 5);
    private final Variables.Variable<Double> pinned = Variables.real("b", 2, 2);
    private final Variables.Variable<Double> rate = Variables.logReal("rate", 0.1 / 3, 0.1 / 3);
    private final Variables variables = Variables.of(free, pinned, rate);
    private final Set<Double> seen = ConcurrentHashMap.newKeySet();
    private final Engine<DoubleGene, Double> engine = Engine.builder(this::cost, variables)
            .minimizing()
            .alterers(new Mutator<>(0.2), new MeanAlterer<>())
            .build();

    private double cost(Variables.Values values) {
        seen.add(values.get(pinned));
        seen.add(values.get(rate));
        return Math.abs(values.get(free) - 1.3);
    }

    static Stream<Function<Engine<DoubleGene, Double>, Technique.Builder<DoubleGene, Double, ?>>> techniques() {
        return Stream.of(
                Auto::builder,
                Multimodal::builder,
                Bipop::builder,
                Eism::builder,
                Forking::builder,
                Nurga::builder,
                Rgaatp::builder);
    }

    @Test
    void inAPlainEngine() {
        assertThat(engine.stream()
                        .limit(10)
                        .collect(EvolutionResult.toBestGenotype())
                        .isValid())
                .isTrue();
        assertThat(seen).containsOnly(2.0, 0.1 / 3);
    }

    @ParameterizedTest
    @MethodSource("techniques")
    void inEachTechniqueAndItsJournal(
            Function<Engine<DoubleGene, Double>, Technique.Builder<DoubleGene, Double, ?>> technique,
            @TempDir Path folder) {
        Technique<DoubleGene, Double> search = technique
                .apply(engine)
                .journal(folder.resolve("run.csv"))
                .evaluations(1_000)
                .seed(1)
                .build();

        double best = search.run().best().fitness();
        assertThat(best).isLessThan(0.05);
        assertThat(seen).containsOnly(2.0, 0.1 / 3);

        seen.clear();
        assertThat(search.run().best().fitness()).isEqualTo(best);
        assertThat(seen).isEmpty();
    }

    @Test
    void aTableKeepsOnlyTheRowsWithThatValue(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("old.csv"), "a,b,rate,fitness\n1,2,0.033333,-1\n2,3,0.033333,-2");

        Outcome<DoubleGene, Double> outcome =
                Auto.builder(engine).startFrom(table).evaluations(5).build().run();

        assertThat(outcome.skippedRows()).isEqualTo(1);
        assertThat(variables.decode(outcome.best().genotype()))
                .isEqualTo(variables.defaults().with(free, 1.0));
    }
}
