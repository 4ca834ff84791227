package org.multimodal.auto.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;

/**
 * A parabola along each axis through a point, from two far probes, which see past ripples. Lengths are parts of the
 * ranges.
 */
public final class Survey {
    /** A descent uses it only while it has a dense Hessian. */
    public static final int MAX_DIMENSION = Curvature.MAX_DENSE;

    /** The reach is drawn, so that runs with different seeds differ from the start. */
    private static final double LEAST_REACH = 0.17;

    private static final double GREATEST_REACH = 0.23;

    /** The variables count as independent if the joined vertices gain what was promised, to within this part. */
    private static final double INDEPENDENT = 0.2;

    private final Box box;
    private final Solution centre;
    private final double[] gradient;
    private final double[] bends;
    private final Solution best;
    private int hills;

    /** Fits the probes. A parabola that is too flat for its vertex to lie within the longest step is made steeper. */
    public Survey(Subspace space, Solution centre, List<Solution> probes) {
        int n = space.dimension();
        this.best = Collections.min(probes, Solution.BEST_FIRST);
        this.box = space.box();
        this.centre = centre;
        this.gradient = new double[n];
        this.bends = new double[n];
        for (int i = 0; i < n; i++) {
            double low = (probes.get(i).x()[i] - centre.x()[i]) / space.box().width(i);
            double high =
                    (probes.get(n + i).x()[i] - centre.x()[i]) / space.box().width(i);
            double slope = (probes.get(i).cost() - centre.cost()) / low;
            double bend = 2 * ((probes.get(n + i).cost() - centre.cost()) / high - slope) / (high - low);
            // A steep slope bends down a little wherever it is rippled, so that alone is no hill.
            hills += -bend * (high - low) > Math.abs(slope - bend * low / 2) / 2 ? 1 : 0;
            if (Double.isFinite(bend)) {
                gradient[i] = slope - bend * low / 2;
                bends[i] = Math.max(Math.abs(bend), Math.abs(gradient[i]) / QuasiNewton.LONGEST_STEP);
            }
        }
    }

    /** Returns the lower probe of each axis, and then the upper ones. */
    public static List<double[]> probes(Subspace space, double[] centre, RandomGenerator random) {
        int n = space.dimension();
        double reach = random.nextDouble(LEAST_REACH, GREATEST_REACH);
        Box box = Boxes.around(
                centre,
                i -> 2 * Math.max(space.grain(i, centre[i]), reach * space.box().width(i)),
                space.box());
        List<double[]> probes = new ArrayList<>();
        for (int k = 0; k < 2 * n; k++) {
            double[] x = centre.clone();
            x[k % n] = k < n ? box.min(k) : box.max(k - n);
            probes.add(x);
        }
        return probes;
    }

    /** Returns the part of the axes along which the fitness is concave, as it is where the point lies on a hill. */
    public double concavity() {
        return (double) hills / bends.length;
    }

    /** Returns the point that joins the vertices of the parabolas. */
    public double[] vertex() {
        return box.clamp(IntStream.range(0, bends.length)
                .mapToDouble(i -> centre.x()[i] + step(i) * box.width(i))
                .toArray());
    }

    private double step(int i) {
        return bends[i] > 0 ? -gradient[i] / bends[i] : 0;
    }

    /** Tells from the cost at the vertex whether the variables are independent. */
    public boolean addsUp(double cost) {
        double promise = IntStream.range(0, bends.length)
                .mapToDouble(i -> -step(i) * gradient[i] / 2)
                .sum();
        return Math.abs(centre.cost() - cost - promise) < INDEPENDENT * promise;
    }

    Solution best() {
        return best;
    }

    double[] gradient() {
        return gradient;
    }

    boolean isCurved() {
        return Arrays.stream(bends).anyMatch(bend -> bend > 0);
    }

    /** Returns the second derivatives times a factor. An axis that has shown none gets the largest. */
    double[] bends(double factor) {
        double largest = Arrays.stream(bends).max().orElseThrow();
        return Arrays.stream(bends)
                .map(bend -> factor * (bend > 0 ? bend : largest))
                .toArray();
    }
}
