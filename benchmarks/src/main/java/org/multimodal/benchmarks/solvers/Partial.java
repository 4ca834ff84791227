package org.multimodal.benchmarks.solvers;

import static java.util.Objects.requireNonNull;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.EnumSet;
import java.util.Set;
import org.multimodal.auto.Multimodal;
import org.multimodal.auto.internal.schedule.Part;
import org.multimodal.auto.internal.search.AutoSearch;
import org.multimodal.auto.internal.search.Optimizer;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.invariants.Invariants;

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
        Optimizer.Plan<DoubleGene> plan =
                new Optimizer.Plan<>(requireNonNull(Space.of(engine().genotypeFactory())), Invariants.none(), parts);
        return new Technique<>(this, run -> new AutoSearch<>(run, plan, 1)) {};
    }
}
