package org.multimodal.common.internal.parts;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.util.Nullification;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.Wrapping;

/**
 * Restarts a plain engine's population when a policy says so. Every result shows the best so far, but the population
 * breeds from it only if it was started with it. Otherwise each restart would be drawn back there.
 */
public final class Restarter<G extends Gene<?, G>, C extends Comparable<? super C>, P extends Restarter.Policy<G, C>>
        implements EvolutionInterceptor<G, C> {
    private static final int REPAIRS = 100;

    private final String part;
    private final Supplier<P> policies;
    private final StreamState<State> streams;
    private final @Nullable Constraint<G, C> constraint;
    private @Nullable ZoomedAlterer<?> window;
    private @Nullable Refinement unzoomed;

    /** Decides about restarts for one stream. */
    public interface Policy<G extends Gene<?, G>, C extends Comparable<? super C>> {
        /**
         * Returns the members of a new population, or nothing if the present one is to go on.
         *
         * @param result the generation, all of whose members are evaluated
         *
         */
        List<Phenotype<G, C>> restart(EvolutionResult<G, C> result, Phenotype<G, C> bestSoFar, Refinement refinement);
    }

    /** This around the interceptor that a builder had. */
    final class Added implements EvolutionInterceptor<G, C> {
        private final EvolutionInterceptor<G, C> inner;

        Added(EvolutionInterceptor<G, C> inner) {
            this.inner = inner;
        }

        @Override
        public EvolutionStart<G, C> before(EvolutionStart<G, C> start) {
            return Restarter.this.before(start, inner);
        }

        @Override
        public EvolutionResult<G, C> after(EvolutionResult<G, C> result) {
            return Restarter.this.after(inner.after(result));
        }
    }

    private final class State {
        private P policy;
        private int size;
        private List<Phenotype<G, C>> restart = List.of();
        private @Nullable Phenotype<G, C> best;
        private @Nullable Ranking ranking;
        /** The member whose place the best so far took in the last result. */
        private @Nullable Phenotype<G, C> displaced;

        private @Nullable Phenotype<G, C> shown;

        /** The members that the generation began with. */
        private ISeq<Phenotype<G, C>> began = ISeq.empty();

        State(P policy) {
            this.policy = policy;
        }

        void forget() {
            policy = policies.get();
            best = null;
        }

        void note(Seq<Phenotype<G, C>> members, Ranking ranking) {
            for (Phenotype<G, C> member : members) {
                if (member.isEvaluated() && ranking.isBetter(member, best) && isValid(member)) {
                    best = member;
                }
            }
        }
    }

    public Restarter(String part, Supplier<P> policy, @Nullable Constraint<G, C> constraint) {
        this.part = part;
        this.policies = policy;
        this.streams = new StreamState<>(part, () -> new State(policy.get()));
        this.constraint = constraint;
    }

    /** Adds a part whose new members may lie anywhere, which an engine that keeps a rule cannot take. */
    public void addAsAFreeMoverTo(Engine.Builder<G, C> builder) {
        Invariants.of(builder.build()).checkFor(part);
        addTo(builder);
    }

    /** Adds this to the interceptor that a builder has, as the outer one of the two. */
    public void addTo(Engine.Builder<G, C> builder) {

        if (builder.alterer() instanceof ZoomedAlterer<?> zoomed) {
            window = zoomed;
        }
        builder.interceptor(new Added(builder.interceptor()));
    }

    /** Returns the policy of the latest stream. */
    public P policy() {
        return streams.current().policy;
    }

    @Override
    public EvolutionStart<G, C> before(EvolutionStart<G, C> start) {
        return before(start, EvolutionInterceptor.identity());
    }

    private EvolutionStart<G, C> before(EvolutionStart<G, C> start, EvolutionInterceptor<G, C> inner) {
        if (Wrapping.isActive()) {
            return inner.before(start);
        }
        State state = streams.begin(start);
        if (state.ranking != null) {
            // Another interceptor's members were evaluated only after the last result.
            state.note(start.population(), state.ranking);
        }
        if (!state.restart.isEmpty()) {
            return restart(state, start.generation(), inner);
        }
        EvolutionStart<G, C> own = withoutTheBest(state, start);
        EvolutionStart<G, C> next = inner.before(own);
        if (Nullification.between(own.population(), next.population())) {
            state.forget();
        }
        state.began = next.population();
        return next;
    }

    private EvolutionStart<G, C> withoutTheBest(State state, EvolutionStart<G, C> start) {
        Phenotype<G, C> displaced = state.displaced;
        int place = displaced == null ? -1 : start.population().indexOf(state.shown);
        if (place < 0) {
            return start;
        }
        MSeq<Phenotype<G, C>> members = start.population().copy();
        members.set(place, displaced);
        return EvolutionStart.of(members.toISeq(), start.generation());
    }

    /** New members have no fitness to lose, so the best goes with them to the inner interceptor, to see if it does. */
    private EvolutionStart<G, C> restart(State state, long generation, EvolutionInterceptor<G, C> inner) {
        Phenotype<G, C> probe = requireNonNull(state.best).withGeneration(generation);
        ISeq<Phenotype<G, C>> members = ISeq.of(state.restart)
                .map(member -> repaired(member, generation))
                .append(ISeq.of(List.of(probe)));
        List<Phenotype<G, C>> next = new ArrayList<>(inner.before(EvolutionStart.of(members, generation))
                .population()
                .asList());
        if (Nullification.between(members, ISeq.of(next))) {
            state.forget();
        }
        if (!next.remove(probe)) {
            next.remove(probe.nullifyFitness());
        }
        state.began = ISeq.of(next);
        return EvolutionStart.of(state.began, generation);
    }

    @Override
    public EvolutionResult<G, C> after(EvolutionResult<G, C> result) {
        if (Wrapping.isActive()) {
            return result;
        }
        State state = streams.end(result);
        Ranking ranking = new Ranking(result.optimize());
        state.ranking = ranking;
        state.size = Math.max(state.size, result.population().size());
        state.displaced = null;
        state.restart = List.of();
        // Another interceptor may have added members that the engine has yet to evaluate.
        ISeq<Phenotype<G, C>> evaluated =
                result.population().stream().filter(Phenotype::isEvaluated).collect(ISeq.toISeq());
        if (Nullification.isShownBy(state.began, evaluated)) {
            state.forget();
        }
        state.note(evaluated, ranking);
        if (state.best == null || evaluated.isEmpty()) {
            return result;
        }
        Refinement refinement = refinement(state.best);
        state.restart =
                state.policy.restart(Results.with(result, filled(evaluated, state.size)), state.best, refinement);
        state.note(ISeq.of(state.restart), ranking);
        EvolutionResult<G, C> shown = withTheBest(state, result, ranking);
        streams.end(shown);
        return shown;
    }

    private Refinement refinement(Phenotype<G, C> member) {
        if (window != null) {
            return window.isConverged() ? Refinement.DONE : Refinement.STEADY;
        }
        Refinement known =
                unzoomed != null ? unzoomed : isReal(member.genotype()) ? Refinement.BY_CHANCE : Refinement.STEADY;
        unzoomed = known;
        return known;
    }

    /** Coordinates must stand for the whole genotype, which they do not for mixed genes or a varying shape. */
    private boolean isReal(Genotype<G> genotype) {
        try {
            return Encoding.ifReal(genotype) != null;
        } catch (IllegalArgumentException unsuitable) {
            return false;
        }
    }

    /** A policy sizes a new population by the present one, which other parts may have thinned. */
    private ISeq<Phenotype<G, C>> filled(ISeq<Phenotype<G, C>> members, int size) {
        return members.size() == size
                ? members
                : IntStream.range(0, size)
                        .mapToObj(k -> members.get(k % members.size()))
                        .collect(ISeq.toISeq());
    }

    /** Shows the best so far in place of the worst member, and leaves out NaN, which Jenetics would rank highest. */
    private EvolutionResult<G, C> withTheBest(State state, EvolutionResult<G, C> result, Ranking ranking) {
        Phenotype<G, C> best = requireNonNull(state.best);
        List<Phenotype<G, C>> members = new ArrayList<>(result.population().asList());
        if (members.stream()
                .noneMatch(member -> member.isEvaluated() && !ranking.isBetter(best, member) && isValid(member))) {
            state.displaced = members.stream()
                    .filter(Phenotype::isEvaluated)
                    .max(ranking.bestFirst())
                    .orElseThrow();
            state.shown = best;
            members.set(members.indexOf(state.displaced), best);
        }
        boolean dropped = !Ranking.isNaN(best.fitness())
                && members.removeIf(member -> member.isEvaluated() && Ranking.isNaN(member.fitness()));
        return dropped || state.displaced != null ? Results.with(result, ISeq.of(members)) : result;
    }

    /** An engine lets in members that its constraint rejects, for one generation. */
    private boolean isValid(Phenotype<G, C> member) {
        return constraint == null || constraint.test(member);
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
}
