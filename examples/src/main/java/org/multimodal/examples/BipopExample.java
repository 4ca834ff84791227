package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.Mutator;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.DoubleRange;
import java.util.Locale;
import java.util.stream.IntStream;
import org.multimodal.bipop.Bipop;
import org.multimodal.bipop.BlxCrossover;
import org.multimodal.common.Outcome;

/** Fits a sine wave to samples. Every wrong frequency is a local optimum. */
public final class BipopExample {
    private BipopExample() {}

    static double misfit(double[] p) {
        return IntStream.range(0, 60)
                .mapToDouble(k -> 0.1 * k)
                .map(t -> Math.pow(p[0] * Math.sin(p[1] * t + p[2]) - 2 * Math.sin(7.3 * t + 1), 2))
                .sum();
    }

    public static void main(String[] args) {
        Codec<double[], DoubleGene> codec =
                Codecs.ofVector(DoubleRange.of(0, 5), DoubleRange.of(0, 20), DoubleRange.of(0, 2 * Math.PI));
        Engine<DoubleGene, Double> engine = Engine.builder(BipopExample::misfit, codec)
                .minimizing()
                .alterers(new Mutator<>(0.03), new BlxCrossover<>(0.6, 0.5))
                .build();

        Outcome<DoubleGene, Double> outcome = Bipop.builder(engine)
                .evaluations(20_000)
                .target(1e-9)
                .seed(42)
                .build()
                .run();

        double[] p = codec.decode(outcome.best().genotype());
        System.out.printf(Locale.ROOT, "%.3f sin(%.3f t + %.3f)%n", p[0], p[1], p[2]);
    }
}
