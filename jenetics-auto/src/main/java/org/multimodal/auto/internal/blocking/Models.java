package org.multimodal.auto.internal.blocking;

import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.cma.Cma;
import org.multimodal.common.Model;
import org.multimodal.common.internal.evaluation.Gate;

/**
 * The models that the searches on an arena run.
 *
 * @param own the user's, which replaces all others
 */
public record Models(@Nullable Model own) {
    /** Returns CMA-ES with a multiple of its usual population. An elitist one keeps to the basin of its start. */
    public Model cma(double multiple, boolean elitist) {
        return own != null
                ? own
                : arena -> {
                    int usual = Cma.usualSize(arena.bounds().dimension());
                    int offspring = Gate.MIN_TASKS * (int) Math.round(multiple * usual / Gate.MIN_TASKS);
                    return StrategyPopulation.cma(arena, new Cma.Setup(offspring, false, elitist));
                };
    }

    public boolean areBuiltIn() {
        return own == null;
    }
}
