package org.multimodal.auto.internal.local;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The costs along one axis through a point, and where to look next. It alternates between the vertex of a parabola and
 * the gap that could most easily hide a better point (Baudiš and Pošík, "Global Line Search Algorithm Hybridized with
 * Quadratic Interpolation and Its Extension to Separable Functions", 2015). Positions are parts of the range.
 */
final class LineSearch {
    static final int CAPACITY = 400;

    /** A gap is worth a look if it may beat the best by this part of the costs' range. */
    private static final double GAIN_IN_A_GAP = 1e-3;

    private static final double GAIN_AT_A_VERTEX = 1e-8;
    private static final double NARROWEST = 1e-9;
    private static final int GAP_EVERY = 3;

    private double[] positions = new double[8];
    private double[] costs = new double[8];
    private int size;
    private double bestPosition;
    private double least;
    private double greatest;

    LineSearch(double position, double cost) {
        this.bestPosition = position;
        this.least = cost;
        this.greatest = cost;
        insert(position);
        costs[0] = cost;
    }

    /** Returns the next position. Its cost may come later, after more positions have been asked for. */
    double ask(RandomGenerator random) {
        double position = size % GAP_EVERY == 0 ? Double.NaN : vertex();
        if (Double.isNaN(position)) {
            position = gap(random);
        }
        insert(position);
        return position;
    }

    void tell(double position, double cost) {
        int k = Arrays.binarySearch(positions, 0, size, position);
        costs[k] = cost < Double.POSITIVE_INFINITY ? cost : greatest;
        greatest = Math.max(greatest, costs[k]);
        if (cost < least) {
            least = cost;
            bestPosition = position;
        }
    }

    /** Until it is told, a position has the cost NaN. */
    private void insert(double position) {
        if (size == positions.length) {
            positions = Arrays.copyOf(positions, 2 * size);
            costs = Arrays.copyOf(costs, 2 * size);
        }
        int found = Arrays.binarySearch(positions, 0, size, position);
        int k = found < 0 ? -found - 1 : found;
        System.arraycopy(positions, k, positions, k + 1, size - k);
        System.arraycopy(costs, k, costs, k + 1, size - k);
        positions[k] = position;
        costs[k] = Double.NaN;
        size++;
    }

    /** Returns the lowest vertex of the parabolas through each dip and its neighbours, or NaN if none gains. */
    private double vertex() {
        double lowest = least - GAIN_AT_A_VERTEX * (greatest - least);
        double vertex = Double.NaN;
        for (int k = 1; k + 1 < size; k++) {
            if (costs[k] < costs[k - 1] && costs[k] <= costs[k + 1]) {
                double left = positions[k] - positions[k - 1];
                double right = positions[k + 1] - positions[k];
                double fall = (costs[k] - costs[k - 1]) / left;
                double curvature = ((costs[k + 1] - costs[k]) / right - fall) / (left + right);
                double shift = -(fall + curvature * left) / (2 * curvature);
                double cost = costs[k] - curvature * shift * shift;
                if (cost < lowest && Math.abs(shift) > NARROWEST) {
                    lowest = cost;
                    vertex = positions[k] + shift;
                }
            }
        }
        return vertex;
    }

    /** Returns a point near the middle of the gap where the flattest parabola would reach below the best. */
    private double gap(RandomGenerator random) {

        double easiest = -1;
        double from = 0;
        double to = 1;
        double leftDepth = depth(0);
        for (int k = 0; k <= size; k++) {
            double left = k == 0 ? 0 : positions[k - 1];
            double right = k == size ? 1 : positions[k];
            double rightDepth = depth(Math.min(k, size - 1));
            double ease = (right - left) / (leftDepth + rightDepth);
            if (ease > easiest) {
                easiest = ease;
                from = left;
                to = right;
            }
            leftDepth = rightDepth;
        }
        return from + (to - from) * (0.4 + 0.2 * random.nextDouble());
    }

    /** Returns the root of how far a parabola must drop from a position. One that is not told yet counts as worst. */
    private double depth(int k) {
        double height = (costs[k] - least) / (greatest - least);
        return Math.sqrt(GAIN_IN_A_GAP + (Double.isNaN(height) ? 1 : height));
    }

    int size() {
        return size;
    }

    double bestPosition() {
        return bestPosition;
    }

    double least() {
        return least;
    }
}
