package org.multimodal.eism;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.RetryConstraint;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.parts.Restarter;
import org.multimodal.common.internal.util.Require;
import org.multimodal.eism.internal.TrapSet;

/**
 * Trap-aware restarts for a plain engine, for those who want no wrapper:
 *
 * <pre>{@code
 * Engine<DoubleGene, Double> engine = Engine.builder(fitness, codec)
 *     .minimizing()
 *     .setup(TrapRestarts.of())
 *     .build();
 * }</pre>
 *
 * <p>When the population stalls it leaves traps and starts again in a small box; when it enters a trap it is likely to
 * start again at once. Each result holds the best so far. Stock operators refine slowly, so every other restart is in a
 * small box around that point. After {@code setup(ZoomWindow.of())} none does, and results are far more precise.
 *
 * <p>Call {@code setup} after {@code interceptor} and {@code constraint}, which it builds on. An instance holds the
 * state of one stream: it starts afresh with each new one, and refuses two at once.
 *
 * @param <C> the fitness type
 */
public final class TrapRestarts<C extends Number & Comparable<? super C>> implements Engine.Setup<DoubleGene, C> {
    private static final int DRAWS = 100;

    private final double captureProbability;
    private volatile @Nullable Restarter<DoubleGene, C, TrapPolicy<C>> restarter;

    private TrapRestarts(double captureProbability) {
        Require.probability("captureProbability", captureProbability);
        this.captureProbability = captureProbability;
    }

    /**
     * {@return restarts with a capture probability of 0.5}
     *
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> TrapRestarts<C> of() {
        return of(TrapSet.USUAL_PROBABILITY);
    }

    /**
     * {@return restarts with the given capture probability}
     *
     * @param captureProbability the chance that a trap restarts a population that enters it, in [0, 1]
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> TrapRestarts<C> of(double captureProbability) {
        return new TrapRestarts<>(captureProbability);
    }

    /**
     * Adds the restarts to an engine's interceptor.
     *
     * @throws IllegalStateException if this instance already serves an engine
     */
    @Override
    public synchronized void apply(Engine.Builder<DoubleGene, C> builder) {
        if (restarter != null) {
            throw new IllegalStateException("This TrapRestarts already serves an engine. Create one for each.");
        }
        Restarter<DoubleGene, C, TrapPolicy<C>> added =
                new Restarter<>("TrapRestarts", () -> new TrapPolicy<>(captureProbability), builder.constraint());
        added.addAsAFreeMoverTo(builder);
        restarter = added;
    }

    /**
     * Returns the traps as a constraint, which keeps new offspring out of them altogether. Its repair draws a point
     * from the whole domain, outside the traps if it can find one. Members that have their fitness always pass.
     *
     * <pre>{@code
     * TrapRestarts<Double> restarts = TrapRestarts.of();
     * builder.setup(restarts).constraint(restarts.traps());
     * }</pre>
     *
     * @return a view of the current stream's traps
     */
    public Constraint<DoubleGene, C> traps() {
        return RetryConstraint.of(member -> member.isValid() && (member.isEvaluated() || !isTrapped(member)), DRAWS);
    }

    private boolean isTrapped(Phenotype<DoubleGene, C> member) {
        Restarter<DoubleGene, C, TrapPolicy<C>> current = restarter;
        return current != null && current.policy().traps().contains(Encoding.coordinates(member.genotype()));
    }
}
