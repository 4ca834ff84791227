package org.multimodal.benchmarks.solvers;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.EnumSet;
import java.util.Set;
import org.multimodal.auto.Multimodal;
import org.multimodal.auto.internal.portfolio.Part;
import org.multimodal.auto.internal.portfolio.Scales;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.population.Landscape;

/** {@link Multimodal} with some of its parts. */
public final class Partial extends Technique.Builder<DoubleGene, Double, Partial> {
    private final Set<Part> parts;

    private Partial(Engine<DoubleGene, Double> engine, Set<Part> parts) {
        super(engine);
        this.parts = parts;
    }

    public static Trial solveWithout(Set<Part> missing, Trial trial) {
        Set<Part> parts = EnumSet.allOf(Part.class);
        parts.removeAll(missing);
        trial.run(new Partial(trial.exampleEngine(), parts));
        return trial;
    }

    @Override
    public Technique<DoubleGene, Double> build() {
        Encoding encoding = Encoding.of(engine().genotypeFactory());
        return new Technique<>(
                this, run -> new Scales<>(new Landscape<>(run, encoding, false), new Models(null), parts)) {};
    }
}
