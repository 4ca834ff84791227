package org.multimodal.auto.internal.local;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.common.Arena;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.SelfTerminating;
import org.multimodal.common.internal.util.Numbers;

/**
 * One point that goes downhill by a quasi-Newton method, with gradients from forward differences. On a smooth function
 * it needs a small part of the evaluations of CMA-ES; on any other it soon gives up. Lengths are parts of the ranges.
 */
public final class QuasiNewton implements SelfTerminating {
    /** About the root of the precision of a double, which balances rounding against curvature. */
    private static final double DIFFERENCE = 1e-8;

    private static final double FIRST_STEP = 0.03;
    private static final double LONGEST_STEP = 0.3;
    private static final int MAX_FAILURES = 3;

    /** A line search tries so many lengths at once, each a part of the one before. */
    private static final int LENGTHS = Gate.MIN_TASKS;

    private static final double RATIO = 2.5;

    /** After a line search that ends near the full step, the next full step is trusted. */
    private static final double TRUSTED_FROM = 0.3;

    private final Arena arena;
    private final Box bounds;
    private final Lbfgs curvature = new Lbfgs();
    private Point point;

    /** Where the gradient was taken. It lags behind the point after a line search. */
    private Point gradientPoint;

    private double[] gradient;

    /** Whether the next full step is likely to succeed, and so is worth its gradient in the same batch. */
    private boolean trusting;

    private double longest = RATIO;
    private int failures;

    public QuasiNewton(Arena arena, double[] start) {
        this.arena = arena;
        this.bounds = arena.bounds();
        // A start that is evaluated already comes as the start point.
        Point known = arena.startPoints().isEmpty() ? null : arena.startPoints().get(0);
        List<double[]> batch = probes(start);
        if (known == null) {
            batch.add(start);
        }
        List<Point> points = arena.evaluate(batch);
        this.point = known != null ? known : points.remove(start.length);
        this.gradientPoint = point;
        this.gradient = slopes(point, points);
    }

    @Override
    public void evolve() {
        if (!gradientPoint.equals(point)) {
            learn(arena.evaluate(probes(ArenaPoint.view(point))));
        } else if (trusting) {
            takeFullStep();
        } else {
            searchLine();
        }
    }

    private void takeFullStep() {
        double[] x = along(direction(), 1);
        List<double[]> batch = probes(x);
        batch.add(x);
        List<Point> points = arena.evaluate(batch);
        Point next = points.remove(x.length);
        if (next.isBetterThan(point)) {
            moveTo(next);
            learn(points);
        } else {
            trusting = false;
            longest = 1 / RATIO;
        }
    }

    private void searchLine() {
        double[] direction = direction();
        List<Point> points = arena.evaluate(IntStream.range(0, LENGTHS)
                .mapToObj(k -> along(direction, longest / Math.pow(RATIO, k)))
                .toList());
        int best = Points.order(points)[0];
        if (points.get(best).isBetterThan(point)) {
            moveTo(points.get(best));
            double length = longest / Math.pow(RATIO, best);
            trusting = length > TRUSTED_FROM && length < RATIO;
            longest = length >= RATIO ? length * RATIO : RATIO;
        } else {
            failures++;
            longest /= Math.pow(RATIO, LENGTHS);
        }
    }

    /** Differences say nothing of shorter steps, along which a descent could creep on for ever. */
    private void moveTo(Point next) {
        boolean creeps = IntStream.range(0, gradient.length)
                .allMatch(i -> Math.abs(next.get(i) - point.get(i)) < Math.abs(offset(point.get(i), i)));
        failures = Numbers.agree(next.cost(), point.cost()) ? MAX_FAILURES : creeps ? failures + 1 : 0;
        point = next;
    }

    private void learn(List<Point> probes) {
        double[] next = slopes(point, probes);
        double[] step = new double[next.length];
        double[] change = new double[next.length];
        for (int i = 0; i < step.length; i++) {
            step[i] = (point.get(i) - gradientPoint.get(i)) / bounds.width(i);
            change[i] = next[i] == 0 ? 0 : next[i] - gradient[i];
        }
        trusting &= curvature.learn(step, change);
        gradient = next;
        gradientPoint = point;
    }

    private List<double[]> probes(double[] x) {
        List<double[]> probes = new ArrayList<>(x.length + 1);
        for (int i = 0; i < x.length; i++) {
            double[] probe = x.clone();
            probe[i] += offset(x[i], i);
            probes.add(probe);
        }
        return probes;
    }

    /** Probes look towards the middle, so that they stay inside. */
    private double offset(double value, int variable) {
        double length = Math.max(DIFFERENCE * bounds.width(variable), 4 * Math.ulp(value));
        return value - bounds.min(variable) < bounds.width(variable) / 2 ? length : -length;
    }

    /** A variable whose probe was refused, or which presses against a bound, has no slope. */
    private double[] slopes(Point at, List<Point> probes) {
        double[] slopes = new double[probes.size()];
        for (int i = 0; i < slopes.length; i++) {
            double offset = offset(at.get(i), i);
            double rise = probes.get(i).cost() - at.cost();
            double behind = at.get(i) - offset;
            boolean pressing = rise > 0 && (behind < bounds.min(i) || behind > bounds.max(i));
            slopes[i] = pressing || !Double.isFinite(rise) ? 0 : rise / offset * bounds.width(i);
        }
        return slopes;
    }

    private double[] direction() {
        double[] direction = curvature.isEmpty() ? gradient.clone() : curvature.step(gradient);
        double largest = 0;
        for (int i = 0; i < direction.length; i++) {
            direction[i] = gradient[i] == 0 ? 0 : direction[i];
            largest = Math.max(largest, Math.abs(direction[i]));
        }
        if (!(largest > 0 && Double.isFinite(largest))) {
            failures = MAX_FAILURES;
            return new double[direction.length];
        }
        Numbers.scale(direction, curvature.isEmpty() ? -FIRST_STEP / largest : Math.min(1, LONGEST_STEP / largest));
        return direction;
    }

    private double[] along(double[] direction, double length) {
        double[] x = new double[direction.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = Numbers.clamp(point.get(i) + length * direction[i] * bounds.width(i), bounds.min(i), bounds.max(i));
        }
        return x;
    }

    @Override
    public List<Point> members() {
        return List.of(point);
    }

    @Override
    public boolean isConverged() {
        return failures >= MAX_FAILURES;
    }
}
