package org.multimodal.common.internal.population;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.evaluation.ConstraintHandler;
import org.multimodal.common.internal.evaluation.SearchContext;
import org.multimodal.common.internal.geometry.Coordinates;
import org.multimodal.common.internal.geometry.Topology;

/** Makes valid genotypes of a batch of candidates: by the user's repair, or by a search where few are valid. */
public final class Admission<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** While this share of a batch is valid, refusing the others guides a search well enough. */
    private static final double SCARCE = 0.2;

    /** This share of the valid points found is dropped again. */
    private static final double DROPPED = 0.34;

    private final ConstraintHandler<G, C> constraints;
    private final Coordinates<G> encoding;
    private final Topology topology;
    private final ValidRegion<G> region;

    public Admission(SearchContext<G, C> context, Coordinates<G> encoding, Topology topology) {
        this.constraints = context.constraints();
        this.encoding = encoding;
        this.topology = topology;
        this.region = new ValidRegion<>(context, encoding);
    }

    /** Returns a genotype for each candidate, or null where it is refused. */
    public List<@Nullable Genotype<G>> admit(List<double[]> candidates, Predicate<double[]> allowed) {
        List<@Nullable Genotype<G>> admitted = new ArrayList<>(candidates.size());
        List<Integer> invalid = new ArrayList<>();
        int valid = 0;
        for (double[] candidate : candidates) {
            boolean tried = allowed.test(candidate);
            Genotype<G> genotype = tried ? repaired(candidate, allowed) : null;
            if (genotype != null) {
                valid++;
            } else if (tried) {
                invalid.add(admitted.size());
            }
            admitted.add(genotype);
        }
        if (constraints.rejections() > 0) {
            admitted.stream().filter(Objects::nonNull).forEach(region::note);
        }
        if (valid < SCARCE * (valid + invalid.size())) {
            nearest(candidates, invalid, allowed)
                    .forEach((k, x) -> admitted.set(k, constraints.admitted(encoding.encode(x))));
        }
        return admitted;
    }

    /**
     * Returns a candidate or its repair, or null, without a search for valid points. A repair that draws a random point
     * would spend an evaluation far from where the search is.
     */
    public @Nullable Genotype<G> repaired(double[] candidate, Predicate<double[]> allowed) {
        Genotype<G> genotype = encoding.encode(topology.wrap(candidate));
        if (constraints.redraws()) {
            return constraints.admit(genotype) ? genotype : null;
        }
        return constraints.admit(
                genotype,
                moved -> encoding.encode(encoding.decode(moved)),
                moved -> allowed.test(topology.unwrap(encoding.decode(moved), candidate)));
    }

    /** The farthest candidates stay refused. Otherwise nothing would draw a population back to the valid region. */
    private Map<Integer, double[]> nearest(
            List<double[]> candidates, List<Integer> invalid, Predicate<double[]> allowed) {
        Map<Integer, double[]> found = new TreeMap<>();
        for (int k : invalid) {
            double[] candidate = candidates.get(k);
            double[] x = region.near(topology.wrap(candidate), y -> allowed.test(topology.unwrap(y, candidate)));
            if (x != null) {
                found.put(k, x);
            }
        }
        found.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        entry -> -topology.distance(entry.getValue(), candidates.get(entry.getKey()))))
                .limit((long) (DROPPED * found.size()))
                .map(Map.Entry::getKey)
                .toList()
                .forEach(found::remove);
        return found;
    }
}
