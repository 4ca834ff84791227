package org.multimodal.common.internal.zoom;

import org.multimodal.common.Box;

/**
 * Shows alterers a frame magnified to the genes' whole range, so that their steps shrink with the frame.
 *
 * <p>Giving each gene the frame's bounds would do the same, but Jenetics takes all genes of a chromosome to share the
 * first one's: {@code LineCrossover} would reject every child, and {@code IntermediateCrossover} would never return.
 */
record Rescaling(Box frame, Box domain) {
    /** Returns where a point appears. One outside the frame appears on its edge. */
    double[] magnify(double[] x) {
        double[] seen = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            seen[i] = rescale(x[i], i, frame, domain);
        }
        return seen;
    }

    /** Returns the point that appears at {@code seen}. Where it looks like its parent, it equals it to the last bit. */
    double[] reduce(double[] seen, double[] parentSeen, double[] parent) {
        double[] x = new double[seen.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = seen[i] == parentSeen[i] ? parent[i] : rescale(seen[i], i, domain, frame);
        }
        return x;
    }

    private static double rescale(double value, int i, Box from, Box to) {
        if (from.min(i) == to.min(i) && from.max(i) == to.max(i)) {
            return value;
        }
        return from.width(i) == 0 ? to.min(i) : to.min(i) + (value - from.min(i)) / from.width(i) * to.width(i);
    }
}
