package org.multimodal.auto.internal.local;

import static java.util.Objects.requireNonNull;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.util.Numbers;

/**
 * Finds a good length for a step downhill, by parabolas. A gradient costs far more than that, so it is fairly exact.
 */
final class StepLength {
    private static final int MOST_TRIALS = 10;

    private final Solution start;
    private final double slope;
    private final double worthwhile;

    private final NavigableMap<Double, Double> costs = new TreeMap<>();
    private Solution best;
    private double bestLength;
    private double length = 1;
    private int trials;

    /** Another trial must promise the given part of the gain so far. */
    StepLength(Solution start, double slope, double worthwhile) {
        this.worthwhile = worthwhile;
        this.start = start;
        this.slope = slope;

        this.best = start;
        costs.put(0.0, start.cost());
    }

    /** Returns the length to try next, which is 0 when the search is over. */
    double length() {
        return length;
    }

    /** Takes the result for that length. */
    void tell(Solution point) {
        boolean gained = point.isBetterThan(best);
        boolean bracketed =
                !gained && bestLength > 0 && (costs.higherKey(bestLength) != null || point.cost() == best.cost());
        costs.put(length, point.cost());
        if (gained) {
            best = point;
            bestLength = length;
        }
        length = bracketed || ++trials == MOST_TRIALS ? 0 : Math.max(0, next());
    }

    /** Returns the best point on the line, which is the start if none was better. */
    Solution best() {
        return best;
    }

    /** Returns the next length to try, or zero if none is worth it. */
    private double next() {
        if (bestLength == 0) {
            double shortest = requireNonNull(costs.higherKey(0.0));
            double vertex = fromTheSlope(shortest).length();
            return vertex > 0 ? Numbers.clamp(vertex, 0.03 * shortest, 0.5 * shortest) : 0.1 * shortest;
        }
        Double above = costs.higherKey(bestLength);
        double below = requireNonNull(costs.lowerKey(bestLength));
        Vertex vertex = above != null
                ? through(below, bestLength, above)
                : below == 0
                        ? fromTheSlope(bestLength)
                        : through(requireNonNull(costs.lowerKey(below)), below, bestLength);
        if (!(vertex.bend() > 0)) {
            return above == null ? 5 * bestLength : 0;
        }
        double promise = vertex.bend() * Math.pow(vertex.length() - bestLength, 2);
        return promise > worthwhile * (start.cost() - best.cost()) ? Math.min(10 * bestLength, vertex.length()) : 0;
    }

    /** The parabola bend (t - length)^2 plus a constant. */
    private record Vertex(double length, double bend) {}

    private double cost(double length) {
        return requireNonNull(costs.get(length));
    }

    private Vertex fromTheSlope(double length) {
        double bend = ((cost(length) - start.cost()) / length - slope) / length;
        return new Vertex(-slope / (2 * bend), bend);
    }

    private Vertex through(double a, double b, double c) {
        double fall = (cost(b) - cost(a)) / (b - a);
        double bend = ((cost(c) - cost(b)) / (c - b) - fall) / (c - a);
        return new Vertex((a + b) / 2 - fall / (2 * bend), Double.isFinite(bend) ? bend : Double.NaN);
    }
}
