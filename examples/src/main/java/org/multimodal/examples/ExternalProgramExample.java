package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.InvertibleCodec;
import io.jenetics.util.DoubleRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.multimodal.auto.Multimodal;
import org.multimodal.common.Outcome;

/**
 * Runs an external program as the fitness, four copies at a time, from a guess and with a time limit. The program gets
 * the variables as arguments and prints the fitness. Name your own with its first arguments, or let awk stand in.
 */
public final class ExternalProgramExample {
    /** It fails where the first variable is negative, as a simulation may. */
    private static final List<String> STAND_IN =
            List.of("awk", "--", "BEGIN { x = ARGV[1] + 0; if (x < 0) exit 1; print (x - 2) ^ 2 + (ARGV[2] + 1) ^ 2 }");

    private ExternalProgramExample() {}

    static double simulate(List<String> program, double[] x) {
        List<String> command = new ArrayList<>(program);
        Arrays.stream(x).forEach(value -> command.add(Double.toString(value)));
        try {
            Path output = Files.createTempFile("fitness", ".txt");
            try {
                run(new ProcessBuilder(command)
                        .redirectOutput(output.toFile())
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start());
                return Double.parseDouble(Files.readString(output).strip());
            } finally {
                Files.delete(output);
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A run awaits the evaluations under way, so a program that hangs must be ended here. */
    private static void run(Process process) throws InterruptedException {
        try {
            if (!process.waitFor(1, TimeUnit.HOURS)) {
                throw new IllegalStateException("The program took too long.");
            }
            if (process.exitValue() != 0) {
                throw new IllegalStateException("The program ended with status " + process.exitValue());
            }
        } finally {
            process.destroyForcibly();
        }
    }

    public static void main(String[] args) {
        List<String> program = args.length > 0 ? List.of(args) : STAND_IN;
        InvertibleCodec<double[], DoubleGene> codec = Codecs.ofVector(DoubleRange.of(-5, 5), 2);
        Engine<DoubleGene, Double> engine = Engine.builder((double[] x) -> simulate(program, x), codec)
                .minimizing()
                .build();

        Outcome<DoubleGene, Double> outcome = Multimodal.builder(engine)
                .workers(4)
                .evaluations(200)
                .timeLimit(Duration.ofHours(8))
                .tolerateFailures()
                .startFrom(List.of(codec.encode(new double[] {1, 1}), codec.encode(new double[] {-1, 1})))
                .seed(42)
                .build()
                .run();

        double[] best = codec.decode(outcome.best().genotype());
        System.out.printf(Locale.ROOT, "Best: (%.1f, %.1f)%n", best[0], best[1]);
        outcome.firstFailure()
                .ifPresent(first -> System.out.println(outcome.failures() + " failed. " + first.getMessage()));
    }
}
