package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.DoubleRange;
import java.util.Locale;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.forking.Forking;

/** Finds the centre of a set of rings, each of which is a local optimum, and reports the forks on the way. */
public final class ForkingExample {
    private ForkingExample() {}

    static double rings(double[] x) {
        double radius = Math.hypot(x[0] - 31, x[1] + 47);
        return Math.sqrt(radius) * (1 + Math.pow(Math.sin(3 * radius), 2));
    }

    public static void main(String[] args) {
        Codec<double[], DoubleGene> codec = Codecs.ofVector(DoubleRange.of(-100, 100), 2);
        Engine<DoubleGene, Double> engine = Engine.builder(ForkingExample::rings, codec)
                .minimizing()
                .alterers(new Mutator<>(0.03), new MeanAlterer<>(0.6))
                .build();

        Outcome<DoubleGene, Double> outcome = Forking.builder(engine)
                .evaluations(10_000)
                .seed(42)
                .listener(event -> {
                    if (event instanceof Event.Forked<DoubleGene, Double> fork) {
                        System.out.println("Child " + fork.child() + " searches " + fork.cube());
                    }
                })
                .build()
                .run();

        double[] best = codec.decode(outcome.best().genotype());
        System.out.printf(Locale.ROOT, "Best: (%.2f, %.2f)%n", best[0], best[1]);
    }
}
