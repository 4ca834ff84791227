package org.multimodal.auto;

import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.blocking.StrategyPopulation;
import org.multimodal.auto.internal.de.Shade;
import org.multimodal.common.Arena;
import org.multimodal.common.Model;
import org.multimodal.common.Population;
import org.multimodal.common.internal.util.Require;

/**
 * Differential evolution that learns its own settings, as in R. Tanabe and A. Fukunaga, "Improving the Search
 * Performance of SHADE Using Linear Population Size Reduction" (2014). It is slower than {@link CmaEs} in one valley,
 * and better where variables, or groups of them, are nearly independent.
 *
 * <pre>{@code
 * Outcome<DoubleGene, Double> outcome = Eism.builder(engine).model(LShade.of()).evaluations(50_000).build().run();
 * }</pre>
 *
 * <p>The population shrinks evenly to four members over a planned number of evaluations, and has then converged. It
 * ignores the engine's selectors and alterers.
 */
public final class LShade implements Model {
    private final @Nullable Plan plan;

    private record Plan(int populationSize, long evaluations) {}

    private LShade(@Nullable Plan plan) {
        this.plan = plan;
    }

    /**
     * {@return the model with the paper's 18n members and 10,000n evaluations, for n variables} If less of the budget
     * is left, a population plans for that, with fewer members.
     */
    public static LShade of() {
        return new LShade(null);
    }

    /**
     * {@return the model with the given plan}
     *
     * @param populationSize the members at the start, at least 4
     * @param evaluations the evaluations over which a population shrinks, at least as many as it has members
     * @throws IllegalArgumentException if a value is out of range
     */
    public static LShade of(int populationSize, long evaluations) {
        Require.atLeast("populationSize", populationSize, Shade.LAST_SIZE);
        Require.atLeast("evaluations", evaluations, populationSize);
        return new LShade(new Plan(populationSize, evaluations));
    }

    @Override
    public Population start(Arena arena) {
        if (plan != null) {
            return StrategyPopulation.shade(arena, plan.populationSize(), plan.evaluations());
        }
        int n = arena.bounds().dimension();
        long planned = Math.min(Shade.usualPlan(n), arena.remainingEvaluations().orElse(Long.MAX_VALUE));
        return StrategyPopulation.shade(arena, Shade.firstSize(n, planned), planned);
    }
}
