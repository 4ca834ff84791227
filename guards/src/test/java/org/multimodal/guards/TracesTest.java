package org.multimodal.guards;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.auto.Auto;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.eism.Eism;
import org.multimodal.forking.Forking;
import org.multimodal.nurga.Nurga;
import org.multimodal.rgaatp.Rgaatp;

/**
 * Pins the course of the five papers' techniques and of Auto from one seed, so that work on the code that they share
 * cannot change it unseen. A change that means to alter a technique records its new trace here.
 */
class TracesTest {
    private static Technique.Builder<DoubleGene, Double, ?> builder(String name, Engine<DoubleGene, Double> engine) {
        return switch (name) {
            case "eism" -> Eism.builder(engine);
            case "forking" -> Forking.builder(engine);
            case "nurga" -> Nurga.builder(engine);
            case "bipop" -> Bipop.builder(engine);
            case "auto" -> Auto.builder(engine);
            default -> Rgaatp.builder(engine);
        };
    }

    /** A polynomial with eight minima, which every JVM computes to the same bits. */
    private static double wells(double[] x) {
        return Arrays.stream(x).map(v -> v * v * v * v - 16 * v * v + 5 * v).sum();
    }

    /** Returns a checksum of all evaluated points. Workers take them in any order, so it is a sum. */
    private static String trace(String name, int workers, boolean constrained) {
        Recorder fitness = new Recorder(TracesTest::wells);
        Engine.Builder<DoubleGene, Double> engine = Fixtures.engine(fitness, 3);
        if (constrained) {
            engine.constraint(Constraint.of(member -> Fixtures.bowl(Fixtures.coordinates(member)) < 9));
        }
        Technique.Builder<DoubleGene, Double, ?> builder = builder(name, engine.build());
        if (workers > 1) {
            builder.workers(workers);
        }
        builder.evaluations(6_000).seed(7).build().run();
        return checksum(fitness);
    }

    private static String checksum(Recorder fitness) {
        return HexFormat.of()
                .toHexDigits(
                        fitness.points().stream().mapToInt(Arrays::hashCode).sum());
    }

    @ParameterizedTest
    @CsvSource({
        "eism, f148c71e, 594bd529, cd56908f",
        "forking, 4e9e1922, fc0e8361, 532ce008",
        "nurga, 5ca846a5, d2349b2b, 06b79a5c",
        "bipop, 0c832f46, 7fbe0226, 1f93f0c9",
        "auto, 638ee12c, 37a0ac6e, 18e0d2c1",
        "rgaatp, d47d4d49, 2e3e7871, be495a06"
    })
    void takesItsRecordedCourse(String name, String alone, String onIslands, String constrained) {
        assertThat(String.join(", ", trace(name, 1, false), trace(name, 32, false), trace(name, 1, true)))
                .isEqualTo(String.join(", ", alone, onIslands, constrained));
    }

    /** Auto has other plans for many real variables, and for many whole numbers. */
    @Test
    void autoTakesItsRecordedCourseOnManyVariables() {
        Recorder reals = new Recorder(TracesTest::wells);
        Recorder wholes =
                new Recorder(x -> Arrays.stream(x).map(v -> v * 7 % 10).sum());
        Function<Genotype<IntegerGene>, Double> onWholes =
                genotype -> wholes.applyAsDouble(genotype.chromosome().stream()
                        .mapToDouble(IntegerGene::doubleValue)
                        .toArray());

        Auto.builder(Fixtures.engine(reals, 60).build())
                .evaluations(3_000)
                .seed(7)
                .build()
                .run();
        Auto.builder(Engine.builder(onWholes, IntegerChromosome.of(0, 10, 60))
                        .executor(Runnable::run)
                        .build())
                .evaluations(3_000)
                .seed(7)
                .build()
                .run();

        assertThat(checksum(reals) + ", " + checksum(wholes)).isEqualTo("806c8879, 75e0e7b8");
    }
}
