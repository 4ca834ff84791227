package org.multimodal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.auto.Multimodal;
import org.multimodal.common.Constrained;
import org.multimodal.common.Event;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;
import org.multimodal.eism.Eism;

class ProgressDisplayTest {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);

    private static Event<DoubleGene, Double> improved(long evaluations, double fitness) {
        return new Event.Improved<>(evaluations, Phenotype.of(Fixtures.genotype(0), 1, fitness));
    }

    private static Event<DoubleGene, Double> started() {
        return new Event.Started<>(1, OptionalLong.of(10_000), Optimize.MINIMUM);
    }

    @Test
    void linesGiveTheTimeLeftAndComeEverMoreRarely() {
        AtomicLong seconds = new AtomicLong();
        ProgressDisplay display =
                new ProgressDisplay(budget -> new LineScreen(out, budget, () -> seconds.get() * 1_000_000_000));
        display.accept(started());
        display.accept(new Event.Restarted<DoubleGene, Double>(0, Event.Restarted.Cause.CONVERGED, Optional.empty()));

        for (int second = 1; second <= 5; second++) {
            seconds.set(second);
            display.accept(improved(100L * second, 1.0 / second));
        }
        display.finish();
        display.finish();

        assertThat(bytes.toString(StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "100 of 10,000 evaluations, best 1, 1 restarts, 0:01:39 left",
                        "300 of 10,000 evaluations, best 0.3333333, 1 restarts, 0:01:37 left",
                        "500 of 10,000 evaluations, best 0.2, 1 restarts, ended after 0:00:05 (limit)");
    }

    @Test
    void aTimeLimitBoundsTheTimeLeft() {
        AtomicLong seconds = new AtomicLong();
        ProgressDisplay display =
                new ProgressDisplay(budget -> new LineScreen(out, budget, () -> seconds.get() * 1_000_000_000));
        display.accept(started());
        display.accept(new Event.TimeLimited<DoubleGene, Double>(Duration.ofHours(1)));
        seconds.set(10);
        display.accept(improved(1, 2));

        assertThat(bytes.toString(StandardCharsets.UTF_8).strip()).endsWith("0:59:50 left");
    }

    private static ProgressDisplay bar(BlockingQueue<String> frames, int columns) {
        return new ProgressDisplay(budget -> new BarScreen(
                new ProgressBarBuilder().setConsumer(new DelegatingProgressBarConsumer(frames::add, columns)), budget));
    }

    @Test
    void theBarEndsWithTheLastStateAndNoForecast() throws InterruptedException {
        BlockingQueue<String> frames = new LinkedBlockingQueue<>();
        ProgressDisplay display = bar(frames, 100);

        display.accept(started());
        display.accept(improved(2_500, 0.5));
        display.finish();

        assertThat(List.copyOf(frames))
                .last()
                .asString()
                .contains("25%", "2500/10000", "best 0.5 (limit)")
                .containsPattern("\\(\\d+:\\d\\d:\\d\\d\\)");
    }

    @Test
    void followsOneRunAfterAnotherButNotTwoAtOnce() {
        ProgressDisplay display = ProgressDisplay.ofLines(out);
        Technique<DoubleGene, Double> search = Eism.builder(
                        Fixtures.engine(Fixtures::bowl, 2).build())
                .evaluations(300)
                .listener(display)
                .build();

        search.run();
        search.run();

        assertThat(bytes.toString(StandardCharsets.UTF_8).lines().filter(line -> line.endsWith("(budget)")))
                .hasSize(2);
        assertThatIllegalStateException()
                .isThrownBy(() -> display.accept(improved(7, 1)))
                .withMessageContaining("two at once");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileIsNoTerminal(@TempDir Path folder) throws IOException {
        assertThat(ProgressDisplay.isADevice(Files.createFile(folder.resolve("errors.log"))))
                .isFalse();
        assertThat(ProgressDisplay.isADevice(folder.resolve("missing"))).isFalse();
        assertThat(ProgressDisplay.isADevice(Path.of("/dev/null"))).isTrue();
    }

    @Test
    void showsWhetherTheBestIsFeasible() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        for (double limit : new double[] {0, 2}) {
            Multimodal.builder(Engine.builder(
                                    (Genotype<DoubleGene> genotype) ->
                                            Constrained.maximize(7).atMost(1, limit),
                                    DoubleChromosome.of(0, 1, 2))
                            .build())
                    .evaluations(20)
                    .listener(ProgressDisplay.ofLines(new PrintStream(log, true, UTF_8)))
                    .build()
                    .run();
        }

        assertThat(log.toString(UTF_8)).containsSubsequence("best 7 (infeasible)", "best 7 (feasible)");
    }

    @Test
    void eightyColumnsHoldABarAndTheTimeLeft() throws InterruptedException {
        BlockingQueue<String> frames = new LinkedBlockingQueue<>();
        ProgressDisplay display = bar(frames, 80);

        display.accept(started());
        display.accept(new Event.Improved<>(
                2_500,
                Phenotype.of(
                        Fixtures.genotype(0),
                        1,
                        Constrained.minimize(-1.234567e-12).atMost(1, 2))));
        String frame = frames.take();
        while (!frame.contains("2500") || !frame.contains("best -")) {
            frame = frames.take();
        }
        display.finish();

        assertThat(frame).containsPattern("\\[[=> ]{10,}]").endsWith(" left, best -1.234567e-12");
    }

    @Test
    void showsTheSizeOfAFront() {
        ProgressDisplay display = ProgressDisplay.ofLines(out);
        display.accept(started());
        display.accept(new Event.Evaluated<>(
                3,
                Stream.of(1, 2, 2)
                        .map(k -> Phenotype.of(
                                Fixtures.genotype(k), 1, Constrained.minimize(k).andMaximize(k)))
                        .toList()));
        display.finish();

        assertThat(bytes.toString(UTF_8)).contains("front of 2,");
    }
}
