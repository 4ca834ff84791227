package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.util.DoubleRange;
import java.util.Locale;
import org.multimodal.auto.Multimodal;
import org.multimodal.common.Outcome;

/**
 * Designs the lightest coil spring that meets four limits, a standard problem of engineering design. The variables are
 * the wire's diameter, the coil's diameter and the number of turns. No invalid design is ever evaluated.
 */
public final class SpringDesignExample {
    private SpringDesignExample() {}

    static double weight(double[] x) {
        return (x[2] + 2) * x[1] * x[0] * x[0];
    }

    static boolean isValid(double[] x) {
        double wire = x[0];
        double coil = x[1];
        double turns = x[2];
        double deflection = Math.pow(coil, 3) * turns / (71_785 * Math.pow(wire, 4));
        double stress = (4 * coil * coil - wire * coil) / (12_566 * (coil - wire) * Math.pow(wire, 3))
                + 1 / (5_108 * wire * wire);
        double surge = 140.45 * wire / (coil * coil * turns);
        return deflection >= 1 && stress <= 1 && surge >= 1 && wire + coil <= 1.5;
    }

    public static void main(String[] args) {
        Codec<double[], DoubleGene> codec =
                Codecs.ofVector(DoubleRange.of(0.05, 2), DoubleRange.of(0.25, 1.3), DoubleRange.of(2, 15));
        // With no repair, an invalid design is dropped at no cost. Jenetics' default would pay for a random one.
        Constraint<DoubleGene, Double> limits =
                Constraint.of(design -> isValid(codec.decode(design.genotype())), (design, generation) -> design);
        Engine<DoubleGene, Double> engine = Engine.builder(SpringDesignExample::weight, codec)
                .minimizing()
                .constraint(limits)
                .build();

        Outcome<DoubleGene, Double> outcome =
                Multimodal.builder(engine).evaluations(10_000).seed(42).build().run();

        double[] x = codec.decode(outcome.best().genotype());
        System.out.printf(Locale.ROOT, "Weight %.6f%nWire %.4f, coil %.3f, turns %.1f%n", weight(x), x[0], x[1], x[2]);
    }
}
