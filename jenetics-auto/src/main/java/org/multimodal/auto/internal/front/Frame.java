package org.multimodal.auto.internal.front;

import java.util.Arrays;
import java.util.List;

/**
 * The box of costs in which gains are measured: from the best of each objective on the front to a little beyond its
 * worst. So the search needs no scale from the user.
 *
 * @param floor the best of an objective that seems unable to get better, since that is 0 or is met twice
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Frame(double[] ideal, double[] range, double[] reference, double[] floor) {

    /** A front that is spread evenly reaches no further than so many times the way to a quantile. */
    private static final double FENCE = 3;

    /** How far the box goes beyond the front, as a part of its range. Its ends would else add no volume. */
    private static final double MARGIN = 0.1;

    /**
     * Returns the frame of some costs.
     *
     * @param quantile the front counts up to a fence beyond this, since a long tail would hide its main part
     * @param others costs from all over the space, which give a range to an objective in which the front has none
     * @param wide whether the box reaches as far as those in any case. A front that has shrunk to a corner can then
     *     grow again.
     */
    static Frame of(List<double[]> front, double quantile, List<double[]> others, boolean wide) {
        int m = front.get(0).length;
        Frame frame = new Frame(new double[m], new double[m], new double[m], new double[m]);
        for (int i = 0; i < m; i++) {
            double[] sorted = column(front, i);
            double ideal = sorted[0];
            double range = reach(sorted, ideal, quantile);
            range = range > 0 && !wide ? range : Math.max(2 * range, reach(column(others, i), ideal, 0.5));
            frame.ideal[i] = ideal;
            frame.floor[i] = ideal == 0 || (sorted.length > 1 && sorted[1] == ideal) ? ideal : Double.NEGATIVE_INFINITY;
            frame.range[i] = range > 0 && Double.isFinite(range) ? range : 1;
            frame.reference[i] = ideal + (1 + MARGIN) * frame.range[i];
        }
        return frame;
    }

    private static double[] column(List<double[]> costs, int i) {
        return costs.stream().mapToDouble(each -> each[i]).sorted().toArray();
    }

    private static double reach(double[] sorted, double ideal, double quantile) {
        double[] above = Arrays.stream(sorted)
                .map(cost -> cost - ideal)
                .filter(rise -> rise > 1e-12 * (sorted[sorted.length - 1] - ideal))
                .toArray();
        return above.length == 0
                ? 0
                : Math.min(
                        above[above.length - 1],
                        FENCE * above[(int) Math.min(above.length - 1, quantile * above.length)]);
    }

    double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            double part = (a[i] - b[i]) / range[i];
            sum += part * part;
        }
        return sum;
    }
}
