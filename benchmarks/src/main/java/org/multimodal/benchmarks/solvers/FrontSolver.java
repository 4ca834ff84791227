package org.multimodal.benchmarks.solvers;

import io.jenetics.Gene;
import io.jenetics.TournamentSelector;
import io.jenetics.engine.Engine;
import io.jenetics.ext.moea.NSGA2Selector;
import io.jenetics.ext.moea.UFTournamentSelector;
import io.jenetics.ext.moea.Vec;
import io.jenetics.util.RandomRegistry;
import java.util.Locale;
import java.util.SplittableRandom;
import org.multimodal.auto.Auto;
import org.multimodal.benchmarks.fronts.FrontTrial;
import org.multimodal.benchmarks.peers.JMetalFronts;

/** The searches that are compared on fronts. */
public enum FrontSolver {
    AUTO,
    /** The bare engine with Jenetics' {@code NSGA2Selector} for the survivors, and tournaments for the parents. */
    NSGA2_SELECTOR,
    /** The same with its {@code UFTournamentSelector}. */
    UF_SELECTOR,
    JMETAL_NSGA2,
    /** jMetal's SMPSO on real variables, and its SPEA2 on others. */
    JMETAL_OTHER;

    public FrontTrial solve(FrontTrial trial) {
        switch (this) {
            case AUTO ->
                Auto.builder(trial.engine().build())
                        .evaluations(trial.budget())
                        .seed(trial.seed())
                        .build()
                        .run();
            case NSGA2_SELECTOR, UF_SELECTOR -> evolve(trial.engine(), trial);
            case JMETAL_NSGA2, JMETAL_OTHER -> JMetalFronts.solve(trial, this == JMETAL_NSGA2);
        }
        return trial;
    }

    private <G extends Gene<?, G>> void evolve(Engine.Builder<G, Vec<double[]>> builder, FrontTrial trial) {
        Engine<G, Vec<double[]>> engine = builder.offspringSelector(new TournamentSelector<>(4))
                .survivorsSelector(this == NSGA2_SELECTOR ? NSGA2Selector.ofVec() : UFTournamentSelector.ofVec())
                .build();
        RandomRegistry.using(
                new SplittableRandom(trial.seed()),
                random -> engine.stream().limit(result -> !trial.isOver()).forEach(result -> {}));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
