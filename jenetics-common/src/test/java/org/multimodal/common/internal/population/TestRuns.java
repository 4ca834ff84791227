package org.multimodal.common.internal.population;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Settings;

/** Runs and landscapes for tests of the layers below a technique. */
public final class TestRuns {
    private TestRuns() {}

    /** Returns a minimising engine on [-5, 5) in each variable. */
    public static Engine.Builder<DoubleGene, Double> engine(ToDoubleFunction<double[]> function, int dimension) {
        return Engine.builder(
                        (Genotype<DoubleGene> genotype) -> function.applyAsDouble(Encoding.coordinates(genotype)),
                        DoubleChromosome.of(-5, 5, dimension))
                .minimizing()
                .executor(Runnable::run);
    }

    public static Landscape<Double> landscape(
            Engine.Builder<DoubleGene, Double> builder, long budget, long seed, boolean torus) {
        Engine<DoubleGene, Double> engine = builder.build();
        Settings<DoubleGene, Double> settings = Settings.of(engine, budget, seed);
        Run<DoubleGene, Double> run =
                Run.of(settings, EvolutionStart.<DoubleGene, Double>empty(), settings.supply(null), seed);
        return new Landscape<>(run, Encoding.of(engine.genotypeFactory()), torus);
    }

    public static Landscape<Double> landscape(ToDoubleFunction<double[]> function, int dimension) {
        return landscape(engine(function, dimension), Long.MAX_VALUE, 1, false);
    }

    public static Box box(double min, double max) {
        return Box.of(new double[] {min}, new double[] {max});
    }

    static List<double[]> line(double... values) {
        return Arrays.stream(values).mapToObj(value -> new double[] {value}).toList();
    }
}
