package org.multimodal.common.internal.invariants;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells an alterer that repairs from one that mutates. A mutator treats a genotype from anywhere as it treats its own
 * child of that. A repair changes an illegal genotype every time, or much further, and its child is legal.
 */
final class Repairs<G extends Gene<?, G>> {
    private static final int PROBES = 30;

    /** Each probe is altered so often. That all of 64 draws exceed the median of 64 like ones has a chance of 1e-12. */
    private static final int COPIES = 64;

    /** No alterer gets fewer members, since one that draws several different ones would never end. */
    static final int BATCH = 8;

    /** The same test on only those copies that were changed needs so many of them. */
    private static final int LEAST_CHANGES = 12;

    /** From a corner of the space, a gene that is drawn anew moves 1.5 times as far as from anywhere. */
    private static final double FURTHER = 2;

    private final Reach<G, ?> reach;

    Repairs(Reach<G, ?> reach) {
        this.reach = reach;
    }

    /** Tells whether the alterers treat some valid genotype as illegal. */
    boolean areSeen() {
        return probes().anyMatch(this::mends);
    }

    /** Tells whether they never let some valid genotype pass, though they do those of the factory. */
    boolean areCertain() {
        return oftenLetPass() && probes().anyMatch(probe -> !letPass(probe) && mends(probe));
    }

    private Stream<Genotype<G>> probes() {
        return reach.probes(reach.affordable(4 * COPIES, PROBES * COPIES) / COPIES).stream();
    }

    private boolean mends(Genotype<G> probe) {
        List<Double> first = new ArrayList<>();
        Genotype<G> child = steps(probe, first);
        if (child.equals(probe)) {
            return false;
        }
        List<Double> second = new ArrayList<>();
        steps(child, second);
        List<Double> changes = positive(first);
        // A strong mutator moves most copies further than a repair does, and only those that pass show the difference.
        boolean onlyTheChildPasses = changes.size() == first.size() && oftenPass(second) && !letPass(probe);
        return onlyTheChildPasses
                || exceed(first, second)
                || (changes.size() >= LEAST_CHANGES && exceed(changes, positive(second)));
    }

    /** Lists how far the alterers move copies of a genotype, least first. Returns a changed copy if there is one. */
    private Genotype<G> steps(Genotype<G> parent, List<Double> distances) {
        Genotype<G> changed = parent;
        for (int generation = 1; generation <= COPIES / BATCH; generation++) {
            for (Genotype<G> child : reach.altered(Collections.nCopies(BATCH, parent), generation)) {
                if (reach.hasTheShape(child) && child.isValid()) {
                    distances.add(Alleles.distance(parent, child));
                    changed = distances.get(distances.size() - 1) > 0 ? child : changed;
                }
            }
        }
        Collections.sort(distances);
        return changed;
    }

    private static List<Double> positive(List<Double> distances) {
        return distances.stream()
                .filter(distance -> distance > Invariants.ROUNDING)
                .toList();
    }

    private static boolean exceed(List<Double> distances, List<Double> usual) {
        return !distances.isEmpty()
                && distances.get(0)
                        > Invariants.ROUNDING + (usual.isEmpty() ? 0 : FURTHER * usual.get(usual.size() / 2));
    }

    /** Tells whether the alterers leave the factory's genotypes alone so often that {@link #letPass} can be trusted. */
    boolean oftenLetPass() {
        return reach.fromTheFactory(reach.affordable(BATCH, 4 * BATCH) / BATCH).stream()
                .allMatch(genotype -> {
                    List<Double> distances = new ArrayList<>();
                    steps(genotype, distances);
                    return oftenPass(distances);
                });
    }

    private static boolean oftenPass(List<Double> distances) {
        return distances.size() - positive(distances).size() >= BATCH;
    }

    /** Tells whether the alterers leave a genotype as it is now and then. */
    boolean letPass(Genotype<G> genotype) {
        try {
            return IntStream.range(0, 2 * COPIES / BATCH)
                    .anyMatch(k -> reach.altered(Collections.nCopies(BATCH, genotype), 1).stream()
                            .anyMatch(child -> child.equals(genotype)
                                    || (reach.hasTheShape(child)
                                            && Alleles.distance(genotype, child) <= Invariants.ROUNDING)));
        } catch (Reach.Untestable e) {
            return false;
        }
    }
}
