package org.multimodal.auto.internal.schedule;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.plan.Part;

/** A valid point that is to be evaluated, and the strategies that wait for it. */
public final class Candidate<G extends Gene<?, G>> {
    private final double[] x;
    private final Genotype<G> genotype;
    final List<Lane.Place> waiting = new ArrayList<>(1);
    long key;
    boolean repeat;

    /** The strategy that pays for it, if any. */
    @Nullable
    Part source;

    /** Makes the candidates of points, by the engine's constraint and its rules. */
    public interface Validator<G extends Gene<?, G>> {
        /** Returns for each point its candidate, which a repair may have moved, or null if it is refused. */
        List<@Nullable Candidate<G>> admit(List<double[]> points, Part source);
    }

    public Candidate(double[] x, Genotype<G> genotype) {
        this.x = x;
        this.genotype = genotype;
    }

    public double[] x() {
        return x;
    }

    public Genotype<G> genotype() {
        return genotype;
    }

    /** Notes that its result was known from elsewhere, and has cost no evaluation. */
    public void noteRecalled() {
        source = null;
    }

    /** Tells whether a new evaluation is wanted, even if an old one is known. */
    public boolean isRepeat() {
        return repeat;
    }
}
