package org.multimodal.auto;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Engine;
import java.util.List;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.ZoomWindow;
import org.multimodal.eism.Eism;

/** Fails unless each way in says first of all that Jenetics 6 is not supported. {@code .ci/other-jenetics} runs it. */
final class OnJenetics6 {
    private OnJenetics6() {}

    public static void main(String[] args) {
        Codec<Double, DoubleGene> codec = Codec.of(
                Genotype.of(DoubleChromosome.of(0, 1)),
                genotype -> genotype.gene().allele());
        Engine<DoubleGene, Double> engine =
                Engine.builder((Double x) -> x, codec).build();
        List<Runnable> ways = List.of(
                () -> Auto.of(engine),
                () -> Multimodal.of(engine),
                () -> Eism.of(engine),
                () -> Bipop.of(engine),
                () -> Study.builder(codec, Optimize.MINIMUM).build(),
                () -> engine.toBuilder().setup(ZoomWindow.of()).build().stream()
                        .limit(2)
                        .forEach(result -> {}));
        ways.forEach(OnJenetics6::requireRefusal);
    }

    private static void requireRefusal(Runnable way) {
        try {
            way.run();
        } catch (IllegalStateException e) {
            if (String.valueOf(e.getMessage()).startsWith("This version of Jenetics is not supported")) {
                return;
            }
            throw e;
        }
        throw new AssertionError("Jenetics 6 was not refused.");
    }
}
