package org.multimodal.common.internal.parts;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Ranking;

/**
 * Restarts a plain engine's population when a policy says so. Every result shows the best so far, but the population
 * does not breed from it, or each restart would be drawn back there.
 */
public final class Restarter<G extends Gene<?, G>, C extends Comparable<? super C>, P extends Restarter.Policy<G, C>>
        implements EvolutionInterceptor<G, C> {
    private static final int REPAIRS = 100;

    private final StreamState<State> streams;
    private final @Nullable Constraint<G, C> constraint;

    /** Decides about restarts for one stream. */
    public interface Policy<G extends Gene<?, G>, C extends Comparable<? super C>> {
        /** Returns the members of a new population, or nothing if the present one is to go on. */
        List<Phenotype<G, C>> restart(EvolutionResult<G, C> result, Phenotype<G, C> bestSoFar);
    }

    private final class State {
        private final P policy;
        private List<Phenotype<G, C>> restart = List.of();
        private @Nullable Phenotype<G, C> best;
        /** The population's own members, if the last result showed others. */
        private @Nullable ISeq<Phenotype<G, C>> hidden;

        State(P policy) {
            this.policy = policy;
        }
    }

    public Restarter(String part, Supplier<P> policy, @Nullable Constraint<G, C> constraint) {
        this.streams = new StreamState<>(part, () -> new State(policy.get()));
        this.constraint = constraint;
    }

    /** Adds this to the interceptor that a builder has, as the outer one of the two. */
    public void addTo(Engine.Builder<G, C> builder) {
        builder.interceptor(builder.interceptor().compose(this));
    }

    /** Returns the policy of the latest stream. */
    public P policy() {
        return streams.current().policy;
    }

    @Override
    public EvolutionStart<G, C> before(EvolutionStart<G, C> start) {
        State state = streams.begin(start);
        if (!state.restart.isEmpty()) {
            return EvolutionStart.of(
                    ISeq.of(state.restart).map(member -> repaired(member, start.generation())), start.generation());
        }
        return state.hidden == null ? start : EvolutionStart.of(state.hidden, start.generation());
    }

    @Override
    public EvolutionResult<G, C> after(EvolutionResult<G, C> result) {
        State state = streams.end(result);
        Ranking ranking = new Ranking(result.optimize());
        // Another interceptor may have added members that the engine has yet to evaluate.
        List<Phenotype<G, C>> members =
                result.population().stream().filter(Phenotype::isEvaluated).toList();
        // An engine also lets in members that its constraint rejects, for one generation.
        Phenotype<G, C> leader = members.stream()
                .filter(member -> constraint == null || constraint.test(member))
                .min(ranking.bestFirst())
                .orElse(null);
        state.hidden = null;
        state.restart = List.of();
        if (leader == null) {
            return result;
        }
        Phenotype<G, C> best = state.best == null || ranking.isBetter(leader, state.best) ? leader : state.best;
        state.restart = state.policy.restart(with(result, ISeq.of(members)), best);
        for (Phenotype<G, C> member : state.restart) {
            best = member.isEvaluated() && ranking.isBetter(member, best) ? member : best;
        }
        state.best = best;
        if (!ranking.isBetter(best, leader) && members.stream().noneMatch(member -> Ranking.isNaN(member.fitness()))) {
            return result;
        }
        state.hidden = ISeq.of(members);
        EvolutionResult<G, C> shown = with(result, Ranking.withoutNaN(ranking.including(best, members)));
        streams.end(shown);
        return shown;
    }

    /** An engine evaluates a start population without asking its constraint. */
    private Phenotype<G, C> repaired(Phenotype<G, C> member, long generation) {
        Phenotype<G, C> repaired = member;
        for (int k = 0; constraint != null && !constraint.test(repaired); k++) {
            if (k == REPAIRS) {
                throw new IllegalStateException(
                        "The engine's constraint rejected a new member and %d repairs of it.".formatted(k));
            }
            repaired = constraint.repair(repaired, generation);
        }
        return repaired;
    }

    private EvolutionResult<G, C> with(EvolutionResult<G, C> result, ISeq<Phenotype<G, C>> population) {
        return EvolutionResult.of(
                result.optimize(),
                population,
                result.generation(),
                result.totalGenerations(),
                result.durations(),
                result.killCount(),
                result.invalidCount(),
                result.alterCount());
    }
}
