package org.multimodal.bipop;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.Factory;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.bipop.internal.Stall;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.parts.Polishing;
import org.multimodal.common.internal.parts.Refinement;
import org.multimodal.common.internal.parts.Restarter;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.Require;

/**
 * Restarts a plain engine's population when its best has stalled, for any gene type:
 *
 * <pre>{@code
 * Engine<BitGene, Integer> engine = Engine.builder(fitness, BitChromosome.of(60))
 *     .setup(RestartOnStall.of())
 *     .build();
 * }</pre>
 *
 * <p>As a setup it adds itself to the builder's interceptor and respects its constraint, so call it after those. It can
 * also be given as the interceptor. Each result holds the best so far. A new population breeds from it only if it was
 * started to refine it. An instance holds the state of one stream: it starts afresh with each new one, and refuses two
 * at once.
 *
 * @param <G> the gene type
 * @param <C> the fitness type
 */
public final class RestartOnStall<G extends Gene<?, G>, C extends Comparable<? super C>>
        implements EvolutionInterceptor<G, C>, Engine.Setup<G, C> {
    private final Restarter<G, C, Policy> restarter;
    private final @Nullable Integer generations;
    private final @Nullable Factory<Genotype<G>> factory;

    private RestartOnStall(@Nullable Integer generations, @Nullable Factory<Genotype<G>> factory) {
        this.generations = generations;
        this.factory = factory;
        this.restarter = new Restarter<>("RestartOnStall", Policy::new, null);
    }

    /**
     * {@return restarts after a stall of 30 generations, and as many again as the best took to find} On real variables
     * without a {@code ZoomWindow} or a factory, every other restart is in a small box around the best so far, to
     * refine it.
     *
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> RestartOnStall<G, C> of() {
        return new RestartOnStall<>(null, null);
    }

    /**
     * {@return restarts after a stall of a fixed length}
     *
     * @param generations at least 1
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> RestartOnStall<G, C> of(int generations) {
        Require.atLeast("generations", generations, 1);
        return new RestartOnStall<>(generations, null);
    }

    /**
     * Returns restarts that take their new members from a factory, and not from {@link Genotype#newInstance()}. An
     * engine evaluates them without asking its constraint, so pass one from {@link Constraint#constrain} if it has one.
     *
     * @param genotypes the source of new members
     * @return a new instance with the same rule
     */
    public RestartOnStall<G, C> withFactory(Factory<Genotype<G>> genotypes) {
        return new RestartOnStall<>(generations, requireNonNull(genotypes, "genotypes"));
    }

    /**
     * Adds the restarts to the interceptor that a builder has, and holds new members to its constraint. If the
     * builder's factory and alterers keep a rule, such as a sum, new members come from that factory.
     */
    @Override
    public void apply(Engine.Builder<G, C> builder) {
        RestartOnStall<G, C> part =
                factory == null && !Invariants.of(builder.build()).isEmpty()
                        ? withFactory(builder.genotypeFactory())
                        : this;
        new Restarter<>("RestartOnStall", () -> part.new Policy(), builder.constraint()).addTo(builder);
    }

    @Override
    public EvolutionStart<G, C> before(EvolutionStart<G, C> start) {
        return restarter.before(start);
    }

    @Override
    public EvolutionResult<G, C> after(EvolutionResult<G, C> result) {
        return restarter.after(result);
    }

    private final class Policy implements Restarter.Policy<G, C> {
        private final Polishing polishing = new Polishing();
        private @Nullable Stall<C> stall;

        @Override
        public List<Phenotype<G, C>> restart(
                EvolutionResult<G, C> result, Phenotype<G, C> bestSoFar, Refinement refinement) {
            Ranking ranking = new Ranking(result.optimize());
            stall = stall != null ? stall : new Stall<>(ranking, 0);
            stall.record(Collections.min(result.population().asList(), ranking.bestFirst()));
            if (generations != null
                    ? stall.length() < generations
                    : refinement != Refinement.DONE && !stall.outlasts(1)) {
                return List.of();
            }
            stall = null;
            List<Phenotype<G, C>> members = (factory != null ? factory : bestSoFar.genotype())
                    .instances()
                    .limit(result.population().size())
                    .map(genotype -> Phenotype.<G, C>of(genotype, result.generation() + 1))
                    .toList();
            return generations == null && factory == null ? polishing.or(members, bestSoFar, refinement) : members;
        }
    }
}
