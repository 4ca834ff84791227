package org.multimodal.common.internal.invariants;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.RandomScope;

/**
 * What all genotypes of an engine have in common, though no constraint says so: a sum, counts of values, an order, a
 * fixed gene or the like. A point that breaks such a rule often has a splendid fitness, and is of no use.
 */
public final class Invariants {
    public static final Invariants NONE = new Invariants(null, List.of());

    /** Goes on from "The engine's factory and alterers ". */
    private final @Nullable String finding;

    /** Empty if the finding is none that our own moves could keep to. */
    private final List<Bound> bounds;

    private Invariants(@Nullable String finding, List<Bound> bounds) {
        this.finding = finding;
        this.bounds = bounds;
    }

    /** Samples an engine's factory and alterers. That calls no fitness, and draws none of the user's random numbers. */
    public static Invariants of(Engine<?, ?> engine) {
        return RandomScope.call(new SplittableRandom(0), () -> find(new Reach<>(engine)));
    }

    private static <G extends Gene<?, G>> Invariants find(Reach<G, ?> reach) {
        if (reach.changesShape()) {
            return new Invariants("vary the number or the lengths of the chromosomes", List.of());
        }
        List<Bound> bounds = reach.mayKeepARule() ? new Refutation<>(reach).survivors() : List.of();
        return bounds.isEmpty()
                ? NONE
                : new Invariants("keep " + bounds.get(0).quantity().name(), bounds);
    }

    public boolean isEmpty() {
        return finding == null;
    }

    /** Tells whether only the engine's own operators can make its genotypes. */
    public boolean ruleOutOtherMoves() {
        return finding != null && bounds.isEmpty();
    }

    /**
     * Returns a test for the genotypes of other moves. The engine may go beyond what was sampled, so a genotype passes
     * if it goes no further than one that is known to be within reach.
     */
    public Predicate<Genotype<?>> keptNear(Genotype<?> reached) {
        double[] from = Alleles.of(reached);
        double[] limits = bounds.stream()
                .mapToDouble(bound -> Math.max(bound.limit(), bound.quantity().of(from)))
                .toArray();
        return genotype -> {
            double[] x = Alleles.of(genotype);
            return IntStream.range(0, limits.length)
                    .allMatch(k -> bounds.get(k).quantity().of(x) <= limits[k]);
        };
    }

    /** Refuses an engine with a rule, on behalf of a technique or a part that moves each variable freely. */
    public void requireNone(String mover) {
        if (finding != null) {
            throw new IllegalArgumentException(
                    "The engine's factory and alterers %s, which %s cannot do.".formatted(finding, mover)
                            + " State the rule as a Constraint with a repair, or use Auto."
                            + " If the factory is only meant to bias the start, add a Mutator.");
        }
    }

    /** Says in the log that a technique keeps to the rule, if there is one. */
    public void announce(String technique) {
        if (finding != null) {
            System.getLogger("org.multimodal")
                    .log(
                            System.Logger.Level.INFO,
                            "The engine's factory and alterers %s, so %s searches with the engine's operators"
                                            .formatted(finding, technique)
                                    + " and makes no move that breaks this rule.");
        }
    }
}
