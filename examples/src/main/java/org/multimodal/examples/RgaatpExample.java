package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.DoubleRange;
import java.util.Locale;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.rgaatp.Rgaatp;

/** Climbs a landscape of ridges, and prints each ascent of the plane. */
public final class RgaatpExample {
    private RgaatpExample() {}

    static double height(double[] x) {
        return 21.5 + x[0] * Math.sin(4 * Math.PI * x[0]) + x[1] * Math.sin(20 * Math.PI * x[1]);
    }

    public static void main(String[] args) {
        Codec<double[], DoubleGene> codec = Codecs.ofVector(DoubleRange.of(-3, 12.1), DoubleRange.of(4.1, 5.8));
        Engine<DoubleGene, Double> engine =
                Engine.builder(RgaatpExample::height, codec).maximizing().build();

        Outcome<DoubleGene, Double> outcome = Rgaatp.builder(engine)
                .evaluations(10_000)
                .seed(42)
                .listener(event -> {
                    if (event instanceof Event.Ascended<DoubleGene, Double> ascent) {
                        System.out.printf(
                                Locale.ROOT,
                                "Plane at %.4f after %d evaluations%n",
                                ascent.summit().fitness(),
                                ascent.evaluations());
                    }
                })
                .build()
                .run();

        System.out.printf(Locale.ROOT, "Best: %.4f%n", outcome.best().fitness());
    }
}
