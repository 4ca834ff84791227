package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.InvertibleCodec;
import io.jenetics.util.DoubleRange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int status = process.onExit().join().exitValue();
            if (status != 0) {
                throw new IllegalStateException("The program ended with status " + status);
            }
            return Double.parseDouble(output.strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
