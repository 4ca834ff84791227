package org.multimodal.common.internal.invariants;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a rule from a bias. Each quantity that the factory holds within a narrow range is a suspect, and the alterers
 * then get their chance to take it beyond: first by drift, and then under a selection that favours this.
 */
final class Refutation<G extends Gene<?, G>> {
    private static final int SAMPLE = 200;

    /** So many even draws must pass a limit. If the factory's are even too, the chance of that is at most 2^-30. */
    private static final int WITNESSES = 30;

    /** The children of the drift and of each climb. A mutation of one gene in a thousand then hits each 20 times. */
    private static final int CHILDREN = 20_000;

    /** Long genotypes get fewer children: as many as this many samples have members. */
    private static final int SAMPLES_OF_CHILDREN = 10;

    private static final int POPULATION = 20;

    /** If so many suspects are only biases, the others are taken to be so too. */
    private static final int CLIMBS = 6;

    private final Reach<G, ?> reach;
    private final List<Genotype<G>> fresh;
    private final int generations;
    private final List<double[]> own;
    private List<Bound> suspects;

    Refutation(Reach<G, ?> reach) {
        this.reach = reach;
        this.generations = SAMPLES_OF_CHILDREN * reach.affordable(20, CHILDREN / SAMPLES_OF_CHILDREN) / POPULATION;
        this.fresh = reach.fromTheFactory(reach.affordable(2, POPULATION));
        int size = reach.affordable(WITNESSES + 10, SAMPLE);
        this.own = sample(() -> reach.fromTheFactory(1).get(0), size);
        this.suspects = suspects(sample(reach::anywhere, size));
    }

    /** A constraint that refuses nearly all draws leaves too few to compare, and is itself the rule. */
    private List<double[]> sample(Supplier<@Nullable Genotype<G>> source, int size) {
        return Stream.generate(source)
                .limit(10L * size)
                .filter(genotype -> genotype != null && isInPlay(genotype))
                .limit(size)
                .map(Alleles::of)
                .toList();
    }

    private boolean isInPlay(Genotype<G> genotype) {
        return reach.hasTheShape(genotype) && reach.isValid(genotype);
    }

    private List<Bound> suspects(List<double[]> even) {
        if (even.size() < WITNESSES || own.size() < even.size()) {
            return List.of();
        }
        return new Quantities(reach.template(), own)
                .all()
                .flatMap(quantity -> Stream.of(quantity, quantity.negated()))
                .map(quantity -> new Bound(
                        quantity,
                        greatest(quantity),
                        even.stream().mapToDouble(quantity::of).sorted().toArray()[even.size() - WITNESSES]))
                .filter(Bound::binds)
                .toList();
    }

    private double greatest(Quantity quantity) {
        return own.stream().mapToDouble(quantity::of).max().orElseThrow() + quantity.rounding();
    }

    /**
     * Few even draws may pass a limit on the other side, as few have a sum below 1. It may be part of the rule all the
     * same.
     */
    private Stream<Bound> withItsOpposite(Bound bound) {
        Quantity opposite = bound.quantity().negated();
        return Stream.of(bound, new Bound(opposite, greatest(opposite), Double.POSITIVE_INFINITY));
    }

    /** Returns the limits that the alterers keep too, led by one that has stood a climb, or none if none does. */
    List<Bound> survivors() {
        Set<Bound> atFirst = Set.copyOf(suspects);
        List<Genotype<G>> members = drift(fresh, generations / 2);
        int halfway = suspects.size();
        drift(members, generations / 2);
        boolean cutShort = generations * POPULATION < CHILDREN && halfway - suspects.size() > 2 + halfway / 1_000;
        if (cutShort || !reach.hasAltered()) {
            return List.of();
        }
        List<Bound> left = new ArrayList<>(suspects);
        left.sort(Comparator.comparing(bound -> !atFirst.contains(bound)));
        for (int k = 0; k < CLIMBS && !left.isEmpty(); k++) {
            if (standsAClimb(left.get(0))) {
                return left.stream().flatMap(this::withItsOpposite).toList();
            }
            left.remove(0);
        }
        return List.of();
    }

    private List<Genotype<G>> drift(List<Genotype<G>> start, int count) {
        List<Genotype<G>> members = start;
        for (int generation = 0; generation < count && !suspects.isEmpty(); generation++) {
            members = children(members);
            List<double[]> seen = members.stream().map(Alleles::of).toList();
            suspects = suspects.stream()
                    .map(bound -> seen.stream().reduce(bound, Bound::including, (a, b) -> b))
                    .filter(Bound::binds)
                    .toList();
        }
        return members;
    }

    /** The engine would replace an invalid child by one from its factory. */
    private List<Genotype<G>> children(List<Genotype<G>> parents) {
        List<Genotype<G>> children = new ArrayList<>(reach.altered(parents));
        children.removeIf(child -> !isInPlay(child));
        fresh.stream()
                .filter(this::isInPlay)
                .limit(parents.size() - children.size())
                .forEach(children::add);
        return children.isEmpty() ? parents : children;
    }

    /** Breeds for a high value. Short steps cover no range in that time, but they go on gaining where a rule stops. */
    private boolean standsAClimb(Bound suspect) {
        Quantity quantity = suspect.quantity();
        Bound bound = suspect;
        double late = suspect.limit();
        Genotype<G> leader = fresh.get(0);
        for (int generation = 0; generation < generations && bound.binds(); generation++) {
            List<Genotype<G>> parents = new ArrayList<>(fresh);
            Collections.fill(parents.subList(0, (parents.size() + 1) / 2), leader);
            double highest = quantity.of(Alleles.of(leader));
            for (Genotype<G> child : children(parents)) {
                double[] alleles = Alleles.of(child);
                bound = bound.including(alleles);
                leader = quantity.of(alleles) >= highest ? child : leader;
                highest = Math.max(highest, quantity.of(alleles));
            }
            late = generation == generations * 2 / 3 ? bound.limit() : late;
        }
        // An even pace would gain a third in the last third.
        return bound.binds() && bound.limit() - late <= 0.1 * (bound.limit() - suspect.limit());
    }
}
