package org.multimodal.auto.internal;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Settings;

/** Runs for tests of single searches. */
public final class Runs {
    private Runs() {}

    /** Returns the landscape of a function to minimise on [-5, 5) in each variable. */
    public static Landscape<Double> landscape(ToDoubleFunction<double[]> function, int dimension, long budget) {
        Engine<DoubleGene, Double> engine = Engine.builder(
                        (Genotype<DoubleGene> genotype) -> function.applyAsDouble(Encoding.coordinates(genotype)),
                        DoubleChromosome.of(-5, 5, dimension))
                .minimizing()
                .executor(Runnable::run)
                .build();
        return new Landscape<>(of(engine, budget), Encoding.of(engine.genotypeFactory()), false);
    }

    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Run<G, C> of(
            Engine<G, C> engine, long budget) {
        Settings<G, C> settings = Settings.of(engine, budget, 1L);
        return Run.of(settings, EvolutionStart.<G, C>empty(), settings.supply(null), 1);
    }

    public static Point at(Landscape<?> landscape, double... x) {
        return landscape.evaluate(List.of(x), any -> true).get(0);
    }
}
