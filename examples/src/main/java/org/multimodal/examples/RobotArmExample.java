package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.DoubleRange;
import java.util.Arrays;
import java.util.Locale;
import org.multimodal.auto.Multimodal;
import org.multimodal.common.Outcome;

/** Finds every way in which a three-jointed arm can put its hand on a point: to the front or back, elbow up or down. */
public final class RobotArmExample {
    private static final double UPPER_ARM = 0.5;
    private static final double FOREARM = 0.4;
    private static final double[] TARGET = {0.45, 0.3, 0.35};

    private RobotArmExample() {}

    /** Returns the squared distance from the hand to the target, for the angles of base, shoulder and elbow. */
    static double miss(double[] angles) {
        double reach = UPPER_ARM * Math.cos(angles[1]) + FOREARM * Math.cos(angles[1] + angles[2]);
        double height = UPPER_ARM * Math.sin(angles[1]) + FOREARM * Math.sin(angles[1] + angles[2]);
        return Math.pow(reach * Math.cos(angles[0]) - TARGET[0], 2)
                + Math.pow(reach * Math.sin(angles[0]) - TARGET[1], 2)
                + Math.pow(height - TARGET[2], 2);
    }

    public static void main(String[] args) {
        Codec<double[], DoubleGene> codec = Codecs.ofVector(DoubleRange.of(-Math.PI, Math.PI), 3);
        Engine<DoubleGene, Double> engine =
                Engine.builder(RobotArmExample::miss, codec).minimizing().build();

        Outcome<DoubleGene, Double> outcome = Multimodal.builder(engine)
                .allOptima()
                .evaluations(10_000)
                .seed(42)
                .build()
                .run();

        for (Phenotype<DoubleGene, Double> pose : outcome.optima()) {
            double[] degrees = Arrays.stream(codec.decode(pose.genotype()))
                    .map(Math::toDegrees)
                    .toArray();
            System.out.printf(
                    Locale.ROOT, "base %.1f, shoulder %.1f, elbow %.1f%n", degrees[0], degrees[1], degrees[2]);
        }
    }
}
