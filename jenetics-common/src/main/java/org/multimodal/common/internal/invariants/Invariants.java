package org.multimodal.common.internal.invariants;

import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.engine.Engine;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.RandomScope;

/**
 * Which moves of ours an engine allows. Its factory and alterers may keep a rule that no constraint states, and a point
 * that breaks one often has a splendid fitness. No list of kinds of rule is complete, so we make a move only where the
 * engine itself could get there.
 */
public final class Invariants<G extends Gene<?, G>> {
    /** Differences below this part of a size are rounding. */
    static final double ROUNDING = 1e-9;

    private static final System.Logger LOG = System.getLogger("org.multimodal");

    /** The moves that lead only to legal genotypes. */
    public enum Moves {
        ANY,
        /** Exchanges of genes within a chromosome. */
        SWAPS,
        /** Only those of the engine's own factory and alterers. */
        NONE,
        /** The same, and the genotypes are no vectors of one length. */
        OTHER_SHAPES
    }

    private final Moves moves;

    /** What in the engine limits the moves, as a clause. */
    private final String cause;

    /** Whether the engine is known to keep a rule. Otherwise we only cannot tell that it keeps none. */
    private final boolean shown;

    /** A sample cannot meet every illegal genotype, so this goes on asking the user's own operators during a run. */
    private final Predicate<Genotype<G>> passes;

    private Invariants(Moves moves, String cause, boolean shown, Predicate<Genotype<G>> passes) {
        this.moves = moves;
        this.cause = cause;
        this.shown = shown;
        this.passes = passes;
    }

    private Invariants(Moves moves, String cause, boolean shown) {
        this(moves, cause, shown, genotype -> true);
    }

    /** Returns the finding that every genotype within the bounds is legal. */
    public static <G extends Gene<?, G>> Invariants<G> none() {
        return new Invariants<>(Moves.ANY, "", false);
    }

    /**
     * Examines an engine's factory and alterers. That calls no fitness, and draws none of the user's random numbers.
     */
    public static <G extends Gene<?, G>> Invariants<G> of(Engine<G, ?> engine) {
        return RandomScope.call(new SplittableRandom(0), () -> find(engine, false));
    }

    /** Examines only whether they keep the shape, for a user who says that every genotype is legal. */
    public static <G extends Gene<?, G>> Invariants<G> ofTheShape(Engine<G, ?> engine) {
        return RandomScope.call(new SplittableRandom(0), () -> find(engine, true));
    }

    private static <G extends Gene<?, G>> Invariants<G> find(Engine<G, ?> engine, boolean shapeOnly) {
        Reach<G, ?> reach = new Reach<>(engine);
        Alterers alterers = Alterers.of(engine.alterer());
        try {
            if (!Alleles.areNumbers(reach.template())) {
                return none();
            }
            if (reach.changesShape()) {
                String cause = "factory and alterers vary the number or the lengths of the chromosomes";
                return new Invariants<>(Moves.OTHER_SHAPES, cause, true);
            }
            if (shapeOnly) {
                return none();
            }
            if (alterers.own().isEmpty()
                    && reach.template().stream().allMatch(chromosome -> reachesAll(alterers, chromosome))) {
                return none();
            }
            return reach.drawsAnything() ? withAStockFactory(reach, alterers) : withAnOwnFactory(reach, alterers);
        } catch (Reach.Untestable e) {
            String cause = "alterers%s cannot be tried without a fitness, since they throw %s"
                    .formatted(alterers.named(), e.getCause());
            return shapeOnly ? none() : new Invariants<>(Moves.NONE, cause, false);
        }
    }

    /** Such an engine evaluates any genotype in its first generation, so no rule of its alterers counts as shown. */
    private static <G extends Gene<?, G>> Invariants<G> withAStockFactory(Reach<G, ?> reach, Alterers alterers) {
        Predicate<Genotype<G>> drawn = reach::draws;
        if (alterers.own().isEmpty()) {
            return new Invariants<>(Moves.ANY, "", false, drawn);
        }
        Repairs<G> repairs = new Repairs<>(reach);
        if (repairs.areSeen()) {
            return new Invariants<>(Moves.NONE, repairing(alterers), false);
        }
        return new Invariants<>(Moves.ANY, "", false, repairs.oftenLetPass() ? drawn.and(repairs::letPass) : drawn);
    }

    private static <G extends Gene<?, G>> Invariants<G> withAnOwnFactory(Reach<G, ?> reach, Alterers alterers) {
        boolean stock = alterers.own().isEmpty();
        Moves moves = stock && alterers.reorder() ? Moves.SWAPS : Moves.NONE;
        String kept = new Equations<>(reach).kept();
        if (kept != null) {
            return new Invariants<>(moves, "factory and alterers" + alterers.named() + " keep " + kept, true);
        }
        Repairs<G> repairs = new Repairs<>(reach);
        if (!stock && repairs.areCertain()) {
            return new Invariants<>(moves, repairing(alterers), true);
        }
        String cause = stock
                ? "factory is your own, and its alterers do not reach every genotype as a Mutator does, so they"
                : "factory and alterers" + alterers.named() + " are your own, and";
        return new Invariants<>(moves, cause + " may keep a rule", false);
    }

    private static boolean reachesAll(Alterers stock, Chromosome<?> chromosome) {
        return chromosome instanceof PermutationChromosome<?> items
                ? stock.reorder() && items.length() == items.validAlleles().size()
                : stock.redraw();
    }

    private static String repairing(Alterers alterers) {
        return "alterers" + alterers.named() + " repair some genotypes";
    }

    public Moves moves() {
        return moves;
    }

    /** Tells whether any move is allowed. */
    public boolean isEmpty() {
        return moves == Moves.ANY;
    }

    /** Tells whether a genotype that we have made is legal, given one that is. */
    public boolean allow(Genotype<G> made, Supplier<@Nullable Genotype<G>> legal) {
        Genotype<G> other = moves == Moves.SWAPS ? legal.get() : null;
        return other != null
                ? Arrays.equals(Alleles.sorted(made), Alleles.sorted(other))
                : moves == Moves.ANY && passes.test(made);
    }

    /** On behalf of a search that moves each variable freely, refuses an engine with a rule, and warns if unsure. */
    public void checkFor(String mover) {
        String advice = " State the rule as a Constraint with a repair, or use Auto.";
        if (shown) {
            throw new IllegalArgumentException("The engine's %s, which %s cannot do.".formatted(cause, mover)
                    + advice
                    + " If the factory is only meant to bias the start, add a Mutator.");
        }
        if (!isEmpty()) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The engine's %s. If there is a rule, %s may break it, since it moves each variable freely.%s"
                            .formatted(cause, mover, advice));
        }
    }

    /** Says in the log that a technique keeps to the engine's operators, if it must. */
    public void announce(String technique) {
        String advice = moves == Moves.OTHER_SHAPES
                ? ""
                : " If every genotype within the bounds is legal, Auto searches better with anyGenotype().";
        if (!isEmpty()) {
            LOG.log(
                    System.Logger.Level.INFO,
                    "The engine's %s. So %s keeps to the moves of the engine's own operators.%s"
                            .formatted(cause, technique, advice));
        }
    }
}
