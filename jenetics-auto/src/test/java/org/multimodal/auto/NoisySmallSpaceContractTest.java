package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Optimize;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.Variables;

/** Under noise, a space that is smaller than the budget gets repeats. */
class NoisySmallSpaceContractTest {
    private static final Variables.Variable<Integer> SETTING = Variables.whole("setting", 1, 15);

    private static Study<Variables.Values, Double> study(long seed) {
        Study.Builder<Variables.Values, DoubleGene> builder = Study.builder(Variables.of(SETTING), Optimize.MAXIMUM);
        return builder.noisy().evaluations(40).seed(seed).build();
    }

    private static Auto.Builder<IntegerGene, Double> run(IntToDoubleFunction fitness) {
        return Auto.builder(Engine.builder(
                                (Genotype<IntegerGene> setting) ->
                                        fitness.applyAsDouble(setting.gene().intValue()),
                                IntegerChromosome.of(0, 15))
                        .executor(Runnable::run)
                        .build())
                .noisy();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8, 24, 40})
    void aStudyFillsEachPlateUntilItsBudgetIsSpent(int plate) {
        Random noise = new Random(plate);
        try (Study<Variables.Values, Double> study = study(plate)) {
            for (int left = 40; left > 0; left -= plate) {
                List<Study.Trial<Variables.Values>> trials = study.ask(plate);
                assertThat(trials).hasSize(Math.min(plate, left));
                trials.forEach(trial -> study.tell(trial.number(), trial.value().get(SETTING) + noise.nextGaussian()));
            }

            assertThat(study.ask(plate)).isEmpty();
            assertThat(study.best().orElseThrow().value().get(SETTING)).isGreaterThanOrEqualTo(13);
        }
    }

    @Test
    void aStudyWhoseTrialsAllFailComesToAnEnd() {
        try (Study<Variables.Values, Double> study = study(1)) {
            while (!study.ask(4).isEmpty()) {
                study.pending().forEach(trial -> study.tellFailed(trial.number()));
            }

            assertThat(study.best()).isEmpty();
        }
    }

    @Test
    void aRunFindsTheBestMeanAmongSettingsThatAreMostlyBetter() {
        // Each setting but 7 gives 1 more in most draws, and loses 10 in three of ten.
        long found = LongStream.rangeClosed(1, 20)
                .filter(seed -> {
                    Random noise = new Random(seed);
                    IntToDoubleFunction gain =
                            setting -> 0.3 * noise.nextGaussian() + (setting == 7 ? 0 : noise.nextInt(10) < 3 ? -9 : 1);
                    Outcome<IntegerGene, Double> outcome =
                            run(gain).evaluations(600).seed(seed).build().run();
                    return outcome.best().genotype().gene().intValue() == 7;
                })
                .count();

        assertThat(found).isGreaterThanOrEqualTo(18);
    }

    @Test
    void aJournalRepeatsTheChoiceWhateverOrderTheWorkersHaveEndedIn(@TempDir Path folder) {
        AtomicInteger calls = new AtomicInteger();
        Auto.Builder<IntegerGene, Double> builder = run(setting -> {
                    calls.incrementAndGet();
                    return RandomRegistry.random().nextInt(20) < setting ? 1 : 0;
                })
                .workers(8)
                .evaluations(300)
                .journal(folder.resolve("run.csv"))
                .seed(1);

        Outcome<IntegerGene, Double> first = builder.build().run();
        Outcome<IntegerGene, Double> again = builder.build().run();

        assertThat(again.best().genotype()).isEqualTo(first.best().genotype());
        assertThat(again.best().fitness()).isEqualTo(first.best().fitness());
        assertThat(calls).hasValue(300);
    }
}
