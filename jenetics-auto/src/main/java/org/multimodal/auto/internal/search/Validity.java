package org.multimodal.auto.internal.search;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.schedule.Candidate;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.evaluation.ConstraintHandler;
import org.multimodal.common.internal.evaluation.SearchContext;
import org.multimodal.common.internal.geometry.Topology;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.population.Admission;

/** Holds points to the engine's constraint, and those of our own moves also to the rules that its operators keep. */
final class Validity<G extends Gene<?, G>, C extends Comparable<? super C>> implements Candidate.Validator<G> {
    private final ConstraintHandler<G, C> constraints;
    private final Space<G> space;
    private final Invariants<G> rules;
    private final Archive archive;
    private final Admission<G, C> admission;

    /** Whether it looks for valid points where few are, which takes real variables to walk on. */
    private final boolean walks;

    Validity(SearchContext<G, C> context, Space<G> space, Invariants<G> rules, Archive archive) {
        this.constraints = context.constraints();
        this.space = space;
        this.rules = rules;
        this.archive = archive;
        this.admission = new Admission<>(context, space, new Topology(space.domain(), false));
        this.walks = rules.isEmpty() && space.permutations().isEmpty() && space.free(Variable::isReal).length > 0;
    }

    @Override
    public List<@Nullable Candidate<G>> admit(List<double[]> points, Part source) {
        long rejections = constraints.rejections();
        List<@Nullable Genotype<G>> genotypes = walks ? admission.admit(points, x -> true) : new ArrayList<>();
        for (int k = genotypes.size(); k < points.size(); k++) {
            genotypes.add(admission.repaired(points.get(k), x -> true));
        }
        boolean moved = constraints.rejections() > rejections;
        List<@Nullable Candidate<G>> candidates = new ArrayList<>(points.size());
        for (int k = 0; k < points.size(); k++) {
            Genotype<G> genotype = genotypes.get(k);
            boolean valid = genotype != null
                    && (source == Part.SAMPLE || source == Part.BREEDING || isLegal(genotype, points.get(k)));
            candidates.add(
                    genotype != null && valid
                            ? new Candidate<>(moved ? space.decode(genotype) : points.get(k), genotype)
                            : null);
        }
        return candidates;
    }

    /** A known point is legal, and under noise it is asked for again. */
    private boolean isLegal(Genotype<G> genotype, double[] x) {
        return rules.allow(genotype, this::best) || archive.known(x) != null;
    }

    private @Nullable Genotype<G> best() {
        Solution best = archive.best();
        return best == null ? null : space.encode(best.x());
    }
}
