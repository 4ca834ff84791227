package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.DoubleRange;
import java.util.Arrays;
import java.util.Locale;
import org.multimodal.auto.Multimodal;
import org.multimodal.common.Outcome;

/** Finds the bottom of a rippled bowl of ten variables, where a bare engine settles in a ripple. */
public final class MultimodalExample {
    private MultimodalExample() {}

    static double ripples(double[] x) {
        return Arrays.stream(x)
                .map(v -> v - 1.5)
                .map(v -> v * v + 10 - 10 * Math.cos(2 * Math.PI * v))
                .sum();
    }

    public static void main(String[] args) {
        Codec<double[], DoubleGene> codec = Codecs.ofVector(DoubleRange.of(-5, 5), 10);
        Engine<DoubleGene, Double> engine =
                Engine.builder(MultimodalExample::ripples, codec).minimizing().build();

        Outcome<DoubleGene, Double> outcome =
                Multimodal.builder(engine).evaluations(5_000).seed(42).build().run();

        System.out.printf(Locale.ROOT, "Best: %.6f%n", outcome.best().fitness());
    }
}
