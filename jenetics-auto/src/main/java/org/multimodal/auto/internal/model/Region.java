package org.multimodal.auto.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * A trust region: the steps s with s'Ms at most the square of a radius. The metric M follows the Hessian, so that the
 * region lies along a valley. With M = LL', the coordinates z = L's / radius make it the unit ball.
 */
final class Region {
    private static final int BISECTIONS = 30;

    /** A step may be shorter or longer than the radius by this part. */
    private static final double SLACK = 0.1;

    private final int n;
    private double[][] metric;
    private Cholesky factor;
    double radius;

    Region(int dimension, double radius) {
        this.n = dimension;
        this.radius = radius;
        this.metric = Matrices.identity(n);
        this.factor = requireNonNull(Cholesky.of(metric));
    }

    /** Returns the length of a step in the metric. */
    double length(double[] step) {
        return Math.sqrt(Math.max(0, Matrices.form(metric, step)));
    }

    double[] toBall(double[] step) {
        double[] z = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                z[j] += factor.get(i, j) * step[i] / radius;
            }
        }
        return z;
    }

    double[] fromBall(double[] z) {
        double[] step = z.clone();
        factor.solveTransposed(step);
        Numbers.scale(step, radius);
        return step;
    }

    double[] gradientToBall(double[] gradient) {
        double[] inBall = gradient.clone();
        factor.solve(inBall);
        Numbers.scale(inBall, radius);
        return inBall;
    }

    double[] gradientFromBall(double[] inBall) {
        double[] gradient = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                gradient[i] += factor.get(i, j) * inBall[j] / radius;
            }
        }
        return gradient;
    }

    /** Moves the metric by a part of the way towards a positive definite matrix, whose size does not matter. */
    void follow(double[][] curvature, double rate) {
        double[][] inBall = Matrices.transformed(curvature, this::gradientToBall);
        double mean = IntStream.range(0, n).mapToDouble(i -> inBall[i][i]).sum() / n / (radius * radius);
        double[][] next = Matrices.sum(1 - rate, metric, rate / mean, curvature);
        Cholesky nextFactor = mean > 0 && Double.isFinite(mean) ? Cholesky.of(next) : null;
        if (nextFactor != null) {
            metric = next;
            factor = nextFactor;
        }
    }

    /** Returns the lowest point of g's + s'Hs/2 within a length and a box, by a search for the multiplier of M. */
    double[] lowest(double[] gradient, double[][] hessian, double length, Box box) {
        double[] step = solve(gradient, hessian, box);
        if (step != null && length(step) <= length) {
            return step;
        }
        double[] slope = gradientToBall(gradient);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double multiplier = Math.sqrt(Numbers.dot(slope, slope)) / radius / length + Double.MIN_NORMAL;
        double[] inside = new double[n];
        for (int k = 0; k < BISECTIONS; k++) {
            step = solve(gradient, Matrices.sum(1, hessian, multiplier, metric), box);
            if (step == null || !(length(step) <= (1 + SLACK) * length)) {
                low = multiplier;
            } else {
                high = multiplier;
                inside = step;
            }
            if (length(inside) >= (1 - SLACK) * length) {
                break;
            }
            multiplier = high == Double.POSITIVE_INFINITY ? 8 * low : low == 0 ? high / 8 : Math.sqrt(low * high);
        }
        return inside;
    }

    /** Returns the Newton step, with each variable held at the first bound that it meets, or null if there is none. */
    private double @Nullable [] solve(double[] gradient, double[][] curvature, Box box) {
        double[] way = new double[n];
        boolean[] held = new boolean[n];
        for (int i = 0; i < n; i++) {
            held[i] = isPressing(gradient[i], i, box);
        }
        for (int blocked = 0; blocked >= 0; ) {
            double[] move = newton(gradient, curvature, way, held);
            if (move == null) {
                return null;
            }
            double part = 1;
            blocked = -1;
            for (int i = 0; i < n; i++) {
                double room = ((move[i] > 0 ? box.max(i) : box.min(i)) - way[i]) / move[i];
                if (move[i] != 0 && room < part) {
                    part = Math.max(0, room);
                    blocked = i;
                }
            }
            Numbers.addScaled(way, part, move);
            if (blocked >= 0) {
                held[blocked] = true;
                way[blocked] = move[blocked] > 0 ? box.max(blocked) : box.min(blocked);
            }
        }
        return way;
    }

    private static boolean isPressing(double slope, int i, Box box) {
        return (slope >= 0 && box.min(i) == 0) || (slope <= 0 && box.max(i) == 0);
    }

    private double @Nullable [] newton(double[] gradient, double[][] curvature, double[] from, boolean[] held) {
        double[] move = Matrices.times(curvature, from);
        double[][] free = new double[n][n];
        for (int i = 0; i < n; i++) {
            move[i] = held[i] ? 0 : -move[i] - gradient[i];
            for (int j = i; j < n; j++) {
                free[i][j] = held[i] || held[j] ? (i == j ? 1 : 0) : curvature[i][j];
            }
        }
        Cholesky lower = Cholesky.of(free);
        if (lower != null) {
            lower.solve(move);
            lower.solveTransposed(move);
        }
        return lower == null ? null : move;
    }
}
