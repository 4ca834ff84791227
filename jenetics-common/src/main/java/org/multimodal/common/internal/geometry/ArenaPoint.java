package org.multimodal.common.internal.geometry;

import static java.util.Objects.requireNonNull;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Point;
import org.multimodal.common.internal.fitness.Terms;

/** The one implementation of {@link Point}. It also holds the user's phenotype, unless the point was refused. */
public final class ArenaPoint implements Point {
    private final double[] x;
    private final double cost;
    private final @Nullable Phenotype<DoubleGene, ?> phenotype;

    public ArenaPoint(double[] x, double cost, @Nullable Phenotype<DoubleGene, ?> phenotype) {
        this.x = x;
        this.cost = cost;
        this.phenotype = phenotype;
    }

    public static ArenaPoint refused(double[] x) {
        return new ArenaPoint(x, Double.NaN, null);
    }

    /** Returns a point's own array, to be read only. */
    public static double[] view(Point point) {
        return ((ArenaPoint) point).x;
    }

    public static boolean isEvaluated(Point point) {
        return ((ArenaPoint) point).phenotype != null;
    }

    public Phenotype<DoubleGene, ?> phenotype() {
        return requireNonNull(phenotype, "A refused point has no phenotype.");
    }

    @Override
    public double get(int variable) {
        return x[variable];
    }

    @Override
    public double[] coordinates() {
        return x.clone();
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public String toString() {
        return Arrays.toString(x) + " -> " + cost;
    }

    /** Tells whether a point fails a term of its constrained fitness. Its cost is then on another scale. */
    public static boolean isInfeasible(Point point) {
        return isEvaluated(point)
                && Terms.isInfeasible(((ArenaPoint) point).phenotype().fitness());
    }
}
