package org.multimodal.bipop.internal;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.run.Operators;
import org.multimodal.common.internal.run.Run;

/** A population under an engine's operators. Unlike a bare engine's, it keeps its best and pays for no duplicate. */
final class EngineDeme<G extends Gene<?, G>, C extends Comparable<? super C>> implements Deme<G, C> {
    private static final int REMEMBERED_GENERATIONS = 20;
    /** How long a stall may last, as a multiple of the generations before it. */
    private static final double EXPLORERS_PATIENCE = 0.5;

    private static final double EXPLOITERS_PATIENCE = 10;

    private final EngineDemes<G, C> demes;
    private final Run<G, C> run;
    private final Operators<G, C> operators;
    private final int size;
    private final FitnessCache<G, C> cache;
    private final Stall<C> stall;
    private ISeq<Phenotype<G, C>> members = ISeq.empty();
    private @Nullable Phenotype<G, C> best;

    EngineDeme(EngineDemes<G, C> demes, Run<G, C> run, Engine<G, C> engine, List<Phenotype<G, C>> start) {
        this.demes = demes;
        this.run = run;
        this.operators = new Operators<>(run, engine);
        this.size = engine.populationSize();
        this.cache = new FitnessCache<>(REMEMBERED_GENERATIONS * size);
        this.stall = new Stall<>(run.ranking(), 0);
        settle(start);
        stall.record(best);
    }

    @Override
    public void evolve() {
        intercept(operators.before(members));
        List<Phenotype<G, C>> next =
                new ArrayList<>(operators.survivors(members).asList());
        if (members.nonEmpty()) {
            next.addAll(operators.alter(operators.parents(members)).asList());
        }
        next.removeIf(operators::retires);
        settle(next);
        intercept(operators.after(members));
        stall.record(best);
    }

    private void intercept(@Nullable ISeq<Phenotype<G, C>> changed) {
        if (changed != null) {
            settle(changed.asList());
        }
    }

    /** Makes these the members: repaired, evaluated, filled up from the factory, and with the best among them. */
    private void settle(List<Phenotype<G, C>> candidates) {
        List<Phenotype<G, C>> next = new ArrayList<>(size);
        List<Genotype<G>> unknown = new ArrayList<>();
        for (Phenotype<G, C> candidate : candidates) {
            if (candidate.isEvaluated() && run.constraints().accepts(candidate)) {
                next.add(candidate);
                cache.remember(candidate);
            } else {
                admit(candidate.genotype(), unknown);
            }
        }
        for (int k = candidates.size(); k < size; k++) {
            Optional.ofNullable(demes.newcomers().next()).ifPresent(unknown::add);
        }
        // Where valid points are too rare to hit, only the best of the run offers a way on.
        Phenotype<G, C> known = run.gate().best();
        if (best == null && next.isEmpty() && unknown.isEmpty() && known != null) {
            next.add(known);
        }
        run.gate().adopt(next);
        cache.evaluate(unknown, run).stream().filter(Phenotype::isEvaluated).forEach(next::add);
        next.forEach(member -> best = run.ranking().isBetter(member, best) ? member : best);
        members = best == null ? ISeq.empty() : run.ranking().including(best, next);
    }

    private void admit(Genotype<G> candidate, List<Genotype<G>> admitted) {
        Genotype<G> valid = demes.newcomers().replaceInvalidOnes() && !candidate.isValid()
                ? demes.newcomers().next()
                : run.constraints().admit(candidate, UnaryOperator.identity(), repaired -> true);
        if (valid != null) {
            admitted.add(valid);
        }
    }

    @Override
    public List<Phenotype<G, C>> members() {
        return members.asList();
    }

    @Override
    public @Nullable Phenotype<G, C> best() {
        return best;
    }

    @Override
    public boolean isStalled() {
        return stall.outlasts(EXPLORERS_PATIENCE);
    }

    @Override
    public boolean isExhausted() {
        return stall.outlasts(EXPLOITERS_PATIENCE);
    }

    /** There is no distance between genotypes, so only a stall tells. */
    @Override
    public boolean hasLocatedItsOptimum() {
        return false;
    }

    @Override
    public Deme<G, C> toExploiter() {
        return demes.exploiter(this);
    }

    @Override
    public void saveOptimum() {
        if (best != null) {
            demes.findings().add(best);
        }
    }
}
