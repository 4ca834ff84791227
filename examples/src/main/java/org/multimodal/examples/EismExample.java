package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.DoubleRange;
import java.util.Locale;
import org.multimodal.common.Outcome;
import org.multimodal.eism.Eism;

/** Finds all four minima of Himmelblau's function, where a bare engine settles in one. */
public final class EismExample {
    private EismExample() {}

    static double himmelblau(double[] x) {
        return Math.pow(x[0] * x[0] + x[1] - 11, 2) + Math.pow(x[0] + x[1] * x[1] - 7, 2);
    }

    public static void main(String[] args) {
        Codec<double[], DoubleGene> codec = Codecs.ofVector(DoubleRange.of(-6, 6), 2);
        Engine<DoubleGene, Double> engine = Engine.builder(EismExample::himmelblau, codec)
                .minimizing()
                .alterers(new Mutator<>(0.03), new MeanAlterer<>(0.6))
                .build();

        Outcome<DoubleGene, Double> outcome =
                Eism.builder(engine).evaluations(20_000).seed(42).build().run();

        for (Phenotype<DoubleGene, Double> optimum : outcome.optima()) {
            double[] x = codec.decode(optimum.genotype());
            System.out.printf(Locale.ROOT, "f(%.3f, %.3f) = %.6f%n", x[0], x[1], optimum.fitness());
        }
    }
}
