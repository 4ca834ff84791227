package org.multimodal.auto.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.multimodal.common.internal.util.Numbers;

/**
 * The volume that a point alone dominates (Zitzler and Thiele, 1998). It is exact for two objectives. With more, it is
 * measured along fixed rays from the point (Shang, Ishibuchi and Ni, 2020), which takes no longer for ten than for
 * three.
 */
final class Hypervolume {
    private static final int RAYS = 24;

    /** For each ray, the inverses of its end on the far faces of the unit cube. */
    private final double[][] inverses;

    private final int m;

    Hypervolume(int objectives) {
        this.m = objectives;
        this.inverses = new double[RAYS][m];
        RandomGenerator random = new SplittableRandom(0);
        for (int i = 0; i < m; i++) {
            List<Integer> strata =
                    new ArrayList<>(IntStream.range(0, RAYS).boxed().toList());
            Numbers.shuffle(strata, random);
            for (int k = 0; k < RAYS; k++) {
                inverses[k][i] = k % m == i ? 1 : RAYS / (strata.get(k) + 0.5);
            }
        }
    }

    /**
     * Returns the volume that some costs add to others, in units of a frame's ranges. They may be among those
     * themselves.
     */
    @SuppressWarnings("ReferenceEquality") // A member of the front is known by its array.
    double gain(double[] c, List<double[]> others, Frame frame) {
        double[] far = frame.reference().clone();
        for (double[] p : others) {
            if (p != c && !cut(c, p, far)) {
                return 0;
            }
        }
        double volume = 1;
        for (int i = 0; i < m; i++) {
            volume *= Math.max(0, far[i] - c[i]) / frame.range()[i];
        }
        if (m == 2 || volume == 0) {
            return volume;
        }
        double[] lengths = new double[RAYS];
        Arrays.fill(lengths, 1);
        for (double[] p : others) {
            if (p != c && isWithin(p, far)) {
                shorten(lengths, c, p, far);
            }
        }
        return volume
                * Arrays.stream(lengths).map(length -> Math.pow(length, m)).sum()
                / RAYS;
    }

    /** A point that is worse in just one objective bounds the volume there. Returns false if it is worse in none. */
    private boolean cut(double[] c, double[] p, double[] far) {
        int worse = -1;
        for (int i = 0; i < m; i++) {
            if (p[i] > c[i]) {
                if (worse >= 0) {
                    return true;
                }
                worse = i;
            }
        }
        if (worse >= 0) {
            far[worse] = Math.min(far[worse], p[worse]);
        }
        return worse >= 0;
    }

    private boolean isWithin(double[] p, double[] far) {
        for (int i = 0; i < m; i++) {
            if (p[i] >= far[i]) {
                return false;
            }
        }
        return true;
    }

    /** Ends each ray where it enters what another point dominates. */
    private void shorten(double[] lengths, double[] c, double[] p, double[] far) {
        double[] parts = new double[m];
        for (int i = 0; i < m; i++) {
            parts[i] = (p[i] - c[i]) / (far[i] - c[i]);
        }
        for (int k = 0; k < RAYS; k++) {
            double entry = 0;
            for (int i = 0; i < m && entry < lengths[k]; i++) {
                double own = parts[i] * inverses[k][i];
                entry = own > entry ? own : entry;
            }
            lengths[k] = entry < lengths[k] ? entry : lengths[k];
        }
    }
}
