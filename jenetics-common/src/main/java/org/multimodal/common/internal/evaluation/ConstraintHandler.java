package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.RetryConstraint;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.internal.calls.Stop;

/** Holds candidates to the user's constraint before they reach the gate, and gives up if none passes for too long. */
public final class ConstraintHandler<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** A repair need not succeed: Jenetics' own gives up after ten random draws and returns the last. */
    private static final int REPAIRS = 3;

    /** The work after which a run gives up, in genes: 2.5 million tests of six variables, or a few seconds. */
    private static final long MAX_EFFORT = 40_000_000;

    private static final int EFFORT_OF_A_TEST = 10;

    /** Once a valid point is known the constraint can be satisfied, and restarts may just have missed a small area. */
    private static final int MORE_EFFORT_AFTER_A_VALID_POINT = 10;

    /** A factory that makes so many genotypes, all of them invalid by their own account, is broken. */
    private static final int MAX_INVALID_GENOTYPES = 10_000;

    private final SearchContext<G, C> context;
    private long rejections;
    private String place = "";

    /** These count from the last candidate that was admitted. */
    private long tried;

    private long invalidGenotypes;
    private long effort;

    ConstraintHandler(SearchContext<G, C> context) {
        this.context = context;
    }

    /**
     * Returns the candidate if it is valid, else its repair, or null if that fails too.
     *
     * @param normalize brings a repaired genotype back to the user's shape and bounds
     * @param allowed tells whether the search may go where a repair has put the candidate
     */
    public @Nullable Genotype<G> admit(
            Genotype<G> candidate, UnaryOperator<Genotype<G>> normalize, Predicate<Genotype<G>> allowed) {
        if (admit(candidate)) {
            return candidate;
        }
        Genotype<G> repaired = candidate;
        for (int k = 0; k < REPAIRS; k++) {
            repaired = normalize.apply(repair(repaired));
            if (test(repaired)) {
                return allowed.test(repaired) ? admitted(repaired) : null;
            }
        }
        return null;
    }

    /** Tells whether a candidate is valid as it is. */
    public boolean admit(Genotype<G> candidate) {
        if (test(candidate)) {
            admitted(candidate);
            return true;
        }
        context.generation().countInvalid();
        return false;
    }

    /** Notes that a valid genotype goes on to the gate, and returns it. */
    public Genotype<G> admitted(Genotype<G> genotype) {
        tried = 0;
        invalidGenotypes = 0;
        effort = 0;
        return genotype;
    }

    /** Returns what the constraint's repair makes of a genotype, which need not be valid. */
    public Genotype<G> repair(Genotype<G> genotype) {
        long generation = context.generation().number();
        effort += redraws() ? RetryConstraint.DEFAULT_RETRY_COUNT * effortOf(genotype) : 0;
        return context.problem()
                .constraint()
                .repair(Phenotype.of(genotype, generation), generation)
                .genotype();
    }

    /** Tells whether the repair only draws a new random point, as that of {@code Constraint.of(test)} does. */
    public boolean redraws() {
        return context.problem().constraint() instanceof RetryConstraint;
    }

    /**
     * Tells whether a genotype is valid.
     *
     * @throws Stop if too many have failed since one was admitted, or the run has ended
     */
    public boolean test(Genotype<G> genotype) {
        if (accepts(Phenotype.of(genotype, context.generation().number()))) {
            return true;
        }
        rejections++;
        tried++;
        invalidGenotypes += genotype.isValid() ? 0 : 1;
        effort += effortOf(genotype);
        requireHope();
        return false;
    }

    public boolean accepts(Phenotype<G, C> member) {
        return member.isValid() && context.problem().constraint().test(member);
    }

    /** Notes that the search keeps to a box, so that a failure can say where it has looked. */
    public void confineTo(Box box) {
        place = " in the searched box " + box;
    }

    /** Returns how many tests have failed in this run. */
    public long rejections() {
        return rejections;
    }

    private static long effortOf(Genotype<?> genotype) {
        return EFFORT_OF_A_TEST + (long) genotype.geneCount();
    }

    private void requireHope() {
        context.ledger().requireRunning();
        boolean none = context.ledger().best() == null;
        boolean spent = effort >= MAX_EFFORT * (none ? 1 : MORE_EFFORT_AFTER_A_VALID_POINT);
        if (invalidGenotypes == tried && (spent || (none && tried >= MAX_INVALID_GENOTYPES))) {
            throw Stop.failure(
                    "No valid genotype found: isValid() was false for %d in a row. ".formatted(tried)
                            + "Check that the genotype factory and the alterers meet the chromosomes' own validators.",
                    null);
        }
        if (spent) {
            throw Stop.failure(
                    "No %svalid point found%s: the constraint rejected all %d that were tried. "
                                    .formatted(none ? "" : "further ", place, tried)
                            + "Check that it can be satisfied, or give it a repair, or start from a valid point.",
                    null);
        }
    }
}
