package org.multimodal.auto.internal.restart;

import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.cma.CmaPopulation;
import org.multimodal.common.Arena;
import org.multimodal.common.Model;
import org.multimodal.common.Population;
import org.multimodal.common.internal.evaluation.Gate;

/**
 * The models that the searches run.
 *
 * @param own the user's, which replaces all others
 */
public record Models(@Nullable Model own) {
    /** Returns CMA-ES with a multiple of its usual population. */
    public Model cma(double multiple) {
        return own != null ? own : arena -> cma(arena, multiple, false);
    }

    /** Returns the same, made to keep to the basin of its start. */
    public Model elitistCma(double multiple) {
        return own != null ? own : arena -> cma(arena, multiple, true);
    }

    private static Population cma(Arena arena, double multiple, boolean elitist) {
        int n = arena.bounds().dimension();
        int offspring = Gate.MIN_TASKS * (int) Math.round(multiple * CmaPopulation.usualSize(n) / Gate.MIN_TASKS);
        return new CmaPopulation(arena, new CmaPopulation.Setup(offspring, false, elitist));
    }

    public boolean areBuiltIn() {
        return own == null;
    }
}
