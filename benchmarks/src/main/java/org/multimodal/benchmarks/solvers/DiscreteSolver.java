package org.multimodal.benchmarks.solvers;

import java.util.Locale;
import org.multimodal.auto.Auto;
import org.multimodal.benchmarks.measure.DiscreteTrial;
import org.multimodal.benchmarks.peers.JMetalDiscrete;
import org.multimodal.bipop.Bipop;

/** The searches that are compared on discrete problems. */
public enum DiscreteSolver {
    ENGINE,
    JMETAL_GA,
    JMETAL_LOCAL,
    /** Bipop without its exploiter. */
    RESTARTS,
    BIPOP,
    AUTO;

    public DiscreteTrial solve(DiscreteTrial trial) {
        switch (this) {
            case ENGINE -> trial.runBareEngine();
            case JMETAL_GA -> JMetalDiscrete.of(trial).ifPresent(JMetalDiscrete::geneticAlgorithm);
            case JMETAL_LOCAL -> JMetalDiscrete.of(trial).ifPresent(JMetalDiscrete::localSearch);
            case RESTARTS -> trial.run(Bipop.builder(trial.engine()).explorerShare(1));
            case BIPOP -> trial.run(Bipop.builder(trial.engine()));
            case AUTO -> trial.run(Auto.builder(trial.engine()));
        }
        return trial;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
