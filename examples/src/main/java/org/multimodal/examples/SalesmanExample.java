package org.multimodal.examples;

import io.jenetics.EnumGene;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.multimodal.auto.Auto;
import org.multimodal.common.Outcome;

/** Auto on permutations: the shortest tour of cities on a circle. */
public final class SalesmanExample {
    private static final int CITIES = 40;

    private SalesmanExample() {}

    static double length(int[] tour) {
        return IntStream.range(0, CITIES)
                .mapToDouble(k -> chord(tour[k] - tour[(k + 1) % CITIES]))
                .sum();
    }

    private static double chord(int steps) {
        return 2 * Math.abs(Math.sin(Math.PI * steps / CITIES));
    }

    public static void main(String[] args) {
        Codec<int[], EnumGene<Integer>> codec = Codecs.ofPermutation(CITIES);
        Engine<EnumGene<Integer>, Double> engine = Engine.builder(SalesmanExample::length, codec)
                .minimizing()
                .alterers(new SwapMutator<>(0.05), new PartiallyMatchedCrossover<>(0.35))
                .build();

        Outcome<EnumGene<Integer>, Double> outcome =
                Auto.builder(engine).evaluations(10_000).seed(42).build().run();

        System.out.printf(
                Locale.ROOT,
                "Length %.3f, where the shortest is %.3f%n",
                outcome.best().fitness(),
                CITIES * chord(1));
        System.out.println(Arrays.toString(codec.decode(outcome.best().genotype())));
    }
}
