package org.multimodal.auto;

import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.blocking.StrategyPopulation;
import org.multimodal.auto.internal.cma.Cma;
import org.multimodal.common.Arena;
import org.multimodal.common.Model;
import org.multimodal.common.Population;
import org.multimodal.common.internal.util.Require;

/**
 * The covariance matrix adaptation evolution strategy, with the active update, as in N. Hansen, "The CMA Evolution
 * Strategy: A Tutorial" (2016). It learns the shape of a valley, and is the fastest way down a smooth one.
 *
 * <pre>{@code
 * Outcome<DoubleGene, Double> outcome = Eism.builder(engine).model(CmaEs.of()).evaluations(50_000).build().run();
 * }</pre>
 *
 * <p>It ignores the engine's selectors and alterers. Draws beyond a bound are mirrored back, and an optimum may lie on
 * a bound. Above 100 variables it is always {@linkplain #diagonal() diagonal}.
 */
public final class CmaEs implements Model {
    private static final int MIN_POPULATION_SIZE = 4;

    private final @Nullable Integer populationSize;
    private final boolean diagonal;

    private CmaEs(@Nullable Integer populationSize, boolean diagonal) {
        this.populationSize = populationSize;
        this.diagonal = diagonal;
    }

    /** {@return the model with the usual 4 + 3 ln n members, for n variables} */
    public static CmaEs of() {
        return new CmaEs(null, false);
    }

    /**
     * {@return the model with the given population size} A larger one sees through more ripples.
     *
     * @param populationSize the draws of a generation (&lambda;), at least 4
     * @throws IllegalArgumentException if the size is out of range
     */
    public static CmaEs of(int populationSize) {
        Require.atLeast("populationSize", populationSize, MIN_POPULATION_SIZE);
        return new CmaEs(populationSize, false);
    }

    /**
     * {@return the model that learns a scale for each variable, but no correlations} Its time and memory grow in
     * proportion to the variables. It learns faster, but cannot follow a narrow valley that is slanted.
     */
    public CmaEs diagonal() {
        return new CmaEs(populationSize, true);
    }

    @Override
    public Population start(Arena arena) {

        int size = populationSize != null
                ? populationSize
                : Cma.usualSize(arena.bounds().dimension());
        return StrategyPopulation.cma(arena, new Cma.Setup(size, diagonal, false));
    }
}
