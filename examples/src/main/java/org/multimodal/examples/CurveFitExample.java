package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.DoubleRange;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.multimodal.auto.Auto;
import org.multimodal.common.Outcome;
import org.multimodal.common.Residuals;
import org.multimodal.report.HtmlReport;
import org.multimodal.report.ProgressDisplay;

/**
 * Fits a damped oscillation to noisy data, shows the progress, and writes a report. Every wrong frequency is a trap.
 */
public final class CurveFitExample {
    private static final int SAMPLES = 120;
    private static final double INTERVAL = 0.05;

    private CurveFitExample() {}

    static double model(double[] p, double time) {
        return p[0] * Math.exp(-p[2] * time) * Math.cos(p[1] * time + p[3]);
    }

    /** Stands in for your measurements. */
    private static double[] measure() {
        Random noise = new Random(1);
        return IntStream.range(0, SAMPLES)
                .mapToDouble(k -> model(new double[] {2.5, 13, 0.4, 1}, k * INTERVAL) + 0.02 * noise.nextGaussian())
                .toArray();
    }

    public static void main(String[] args) {
        double[] data = measure();
        Function<double[], Residuals> residuals = p -> Residuals.of(IntStream.range(0, SAMPLES)
                .mapToDouble(k -> model(p, k * INTERVAL) - data[k])
                .toArray());
        Codec<double[], DoubleGene> codec = Codecs.ofVector(
                DoubleRange.of(0, 10), DoubleRange.of(0, 50), DoubleRange.of(0, 3), DoubleRange.of(-Math.PI, Math.PI));
        Engine<DoubleGene, Residuals> engine =
                Engine.builder(residuals, codec).minimizing().build();
        HtmlReport report = HtmlReport.builder(Path.of(args.length > 0 ? args[0] : "report.html"))
                .title("A damped oscillation")
                .variableNames("amplitude", "frequency", "damping", "phase")
                .map(1, 3)
                .build();

        Outcome<DoubleGene, Residuals> outcome = Auto.builder(engine)
                .evaluations(1_000)
                .seed(42)
                .listener(ProgressDisplay.of())
                .listener(report)
                .build()
                .run();

        double[] p = codec.decode(outcome.best().genotype());
        System.out.printf(Locale.ROOT, "%.1f exp(-%.1f t) cos(%.1f t + %.1f)%n", p[0], p[2], p[1], p[3]);
        System.out.printf(
                Locale.ROOT,
                "The frequency is %.3f +/- %.3f%n",
                p[1],
                outcome.fit().standardError(1));
    }
}
