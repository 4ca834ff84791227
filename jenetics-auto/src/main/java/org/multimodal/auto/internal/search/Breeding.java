package org.multimodal.auto.internal.search;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.run.Operators;
import org.multimodal.common.internal.run.Run;

/** The engine's own selectors, alterers and interceptor, which may know the problem. The best solution is a member. */
final class Breeding<G extends Gene<?, G>, C extends Comparable<? super C>> implements Strategy {
    private final Observations<G, C> observed;
    private final Run<G, C> run;
    private final Operators<G, C> operators;
    private ISeq<Phenotype<G, C>> members = ISeq.empty();
    private List<Phenotype<G, C>> kept = List.of();
    private @Nullable Solution knownBest;
    private boolean bred;

    Breeding(Run<G, C> run, Observations<G, C> observed) {
        this.run = run;
        this.observed = observed;
        this.operators = new Operators<>(run, run.engine());
    }

    @Override
    public List<double[]> ask(int wanted) {
        Solution best = observed.archive.best();
        if (best != null && !best.equals(knownBest) && members.forAll(Phenotype::isEvaluated)) {
            knownBest = best;
            members = members.isEmpty()
                    ? ISeq.of(observed.member(best))
                    : run.ranking().including(observed.member(best), members.asList());
        }
        ISeq<Phenotype<G, C>> next = members;
        // An interceptor may have left members without a fitness, which cannot be selected yet.
        bred = members.nonEmpty() && members.forAll(Phenotype::isEvaluated);
        if (bred) {
            next = Objects.requireNonNullElse(operators.before(members), members);
            bred = next.forAll(Phenotype::isEvaluated);
        }
        if (bred) {
            next = operators.survivors(next).append(operators.alter(operators.parents(next)));
        }
        kept = next.stream()
                .filter(member -> member.isEvaluated() && !operators.retires(member))
                .toList();
        return next.stream()
                .filter(member -> !member.isEvaluated())
                .map(member -> observed.space.decode(member.genotype()))
                .toList();
    }

    @Override
    public void tell(List<Solution> solutions) {
        members = ISeq.of(kept)
                .append(solutions.stream()
                        .filter(Solution::isValid)
                        .map(observed::member)
                        .toList());
        if (bred) {
            members = Objects.requireNonNullElse(operators.after(members), members);
        }
        if (members.isEmpty()) {
            knownBest = null;
        }
    }

    @Override
    public boolean needsResiduals() {
        return true;
    }
}
