package org.multimodal.contract.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.multimodal.contract.Fixtures.coordinates;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Jvm;
import org.multimodal.contract.Recorder;

/**
 * The slow tests of code that all techniques share. Two subjects run them, with one worker and with many: a technique
 * that puts its workers on islands, and one that fills them itself.
 */
public interface PlumbingContract extends OptionsContract, GrowthContract {
    int CALLS_BEFORE_THE_CRASH = 1_700;

    /** Runs a search whose fitness calls a hook before each evaluation. */
    private Outcome<DoubleGene, Double> search(@Nullable Path journal, Runnable hook) {
        ToDoubleFunction<double[]> fitness = x -> {
            hook.run();
            return Fixtures.ripples(new double[] {x[0] + x[1], x[1], x[2] - x[0]});
        };
        Technique.Builder<DoubleGene, Double, ?> builder =
                builder(Fixtures.engine(fitness, 3).build());
        if (journal != null) {
            builder.journal(journal);
        }
        return builder.evaluations(4_000).seed(1).build().run();
    }

    /** Runs the search of the test class named first, with the journal named second, and halts in the middle. */
    static void main(String[] args) throws ReflectiveOperationException {
        var constructor = Class.forName(args[0]).getDeclaredConstructor();
        constructor.setAccessible(true);
        AtomicInteger calls = new AtomicInteger();
        ((PlumbingContract) constructor.newInstance()).search(Path.of(args[1]), () -> {
            if (calls.incrementAndGet() > CALLS_BEFORE_THE_CRASH) {
                Runtime.getRuntime().halt(Jvm.HALTED);
            }
        });
    }

    @Test
    default void resumesAfterItsJvmIsHalted(@TempDir Path folder) throws IOException, InterruptedException {
        Path journal = folder.resolve("run.csv");
        assertThat(Jvm.start(PlumbingContract.class, getClass().getName(), journal.toString())
                        .waitFor())
                .isEqualTo(Jvm.HALTED);
        AtomicInteger calls = new AtomicInteger();

        assertThat(search(journal, calls::incrementAndGet)).isEqualTo(search(null, () -> {}));
        assertThat(CALLS_BEFORE_THE_CRASH + calls.get() - 4_000)
                .as("repeated evaluations")
                .isBetween(0, workers() == 1 ? 50 : workers());
        assertThat(search(journal, () -> fail("The journal has every answer."))).isEqualTo(search(null, () -> {}));
    }

    @Test
    default void endsWithAMessageIfNothingIsValid() {
        Recorder fitness = new Recorder(Fixtures::bowl);

        assertThatThrownBy(() -> run(engine(fitness, 2).constraint(Constraint.of(member -> false)), 1_000))
                .isInstanceOf(SearchException.class)
                .hasMessageMatching(".*the constraint rejected all \\d{7} that were tried.*");
        assertThat(fitness.calls()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 12})
    default void findsASimplexThatRandomPointsMiss(int dimension) {
        Recorder fitness = new Recorder(
                x -> Fixtures.bowl(Arrays.stream(x).map(v -> 30 * v).toArray()));
        Predicate<double[]> valid = x -> Arrays.stream(x).sum() <= 1;
        Engine<DoubleGene, Double> engine = engine(fitness, Genotype.of(DoubleChromosome.of(0, 1, dimension)))
                .constraint(Constraint.of(member -> valid.test(coordinates(member))))
                .build();

        for (int seed = 1; seed <= 5; seed++) {
            builder(engine).evaluations(100).seed(seed).build().run();
        }

        assertThat(fitness.points()).hasSize(500).allMatch(valid);
    }
}
