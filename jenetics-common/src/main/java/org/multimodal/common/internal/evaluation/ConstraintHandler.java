package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Holds candidates to the user's constraint before they reach the gate. */
public final class ConstraintHandler<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** A repair need not succeed: Jenetics' own gives up after ten random draws and returns the last. */
    private static final int REPAIRS = 3;

    private static final int MAX_REFUSALS_IN_A_ROW = 10_000;
    /** Once a valid point is known the constraint can be satisfied, and restarts may just have missed a small area. */
    private static final int MAX_REFUSALS_AFTER_A_VALID_POINT = 1_000_000;

    private final RunContext<G, C> run;
    private final Gate<G, C> gate;
    private int refusalsInARow;

    public ConstraintHandler(RunContext<G, C> run, Gate<G, C> gate) {
        this.run = run;
        this.gate = gate;
    }

    /**
     * Returns the candidate if it is valid, else its repair, or null if that fails too.
     *
     * @param normalize brings a repaired genotype back to the user's shape and bounds
     * @param allowed tells whether the search may go where a repair has put the candidate
     */
    public @Nullable Genotype<G> admit(
            Genotype<G> candidate, UnaryOperator<Genotype<G>> normalize, Predicate<Genotype<G>> allowed) {
        Phenotype<G, C> member = Phenotype.of(candidate, run.generation().number());
        for (int repairs = 0; !accepts(member) || (repairs > 0 && !allowed.test(member.genotype())); repairs++) {
            if (repairs == 0) {
                run.generation().countInvalid();
            } else if (repairs == REPAIRS || accepts(member)) {
                refuse();
                return null;
            }
            Genotype<G> repaired = run.engine()
                    .constraint()
                    .repair(member, run.generation().number())
                    .genotype();
            member = Phenotype.of(normalize.apply(repaired), run.generation().number());
        }
        refusalsInARow = 0;
        return member.genotype();
    }

    public boolean accepts(Phenotype<G, C> member) {
        return member.isValid() && run.engine().constraint().test(member);
    }

    private void refuse() {
        boolean none = gate.best() == null;
        if (++refusalsInARow >= (none ? MAX_REFUSALS_IN_A_ROW : MAX_REFUSALS_AFTER_A_VALID_POINT)) {
            throw Stop.failure(
                    "No %svalid point found in the searched box: the constraint rejected %d candidates in a row."
                                    .formatted(none ? "" : "further ", refusalsInARow)
                            + " Check that it can be satisfied, or give it a repair that yields a valid point.",
                    null);
        }
    }
}
