package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.DoubleRange;
import java.util.Locale;
import org.multimodal.auto.Auto;
import org.multimodal.common.Constrained;
import org.multimodal.common.Outcome;

/**
 * Designs the lightest coil spring that meets four limits, a standard problem of engineering design. The variables are
 * the wire's diameter, the coil's diameter and the number of turns.
 */
public final class SpringDesignExample {
    private SpringDesignExample() {}

    static Constrained simulate(double[] x) {
        double wire = x[0];
        double coil = x[1];
        double turns = x[2];
        double deflection = Math.pow(coil, 3) * turns / (71_785 * Math.pow(wire, 4));
        double stress = (4 * coil * coil - wire * coil) / (12_566 * (coil - wire) * Math.pow(wire, 3))
                + 1 / (5_108 * wire * wire);
        double surge = 140.45 * wire / (coil * coil * turns);
        return Constrained.minimize((turns + 2) * coil * wire * wire)
                .atLeast(deflection, 1)
                .atMost(stress, 1)
                .atLeast(surge, 1)
                .atMost(wire + coil, 1.5);
    }

    public static void main(String[] args) {
        Codec<double[], DoubleGene> codec =
                Codecs.ofVector(DoubleRange.of(0.05, 2), DoubleRange.of(0.25, 1.3), DoubleRange.of(2, 15));
        Engine<DoubleGene, Constrained> engine = Engine.builder(SpringDesignExample::simulate, codec)
                .minimizing()
                .build();

        Outcome<DoubleGene, Constrained> outcome =
                Auto.builder(engine).evaluations(300).seed(42).build().run();

        double[] x = codec.decode(outcome.best().genotype());
        System.out.printf(
                Locale.ROOT,
                "Weight %.6f%nWire %.4f, coil %.3f, turns %.1f%n",
                outcome.best().fitness().objective(),
                x[0],
                x[1],
                x[2]);
        System.out.println(outcome.isFeasible() ? "All limits are met" : outcome.violations());
    }
}
