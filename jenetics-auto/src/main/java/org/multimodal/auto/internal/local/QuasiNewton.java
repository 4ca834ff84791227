package org.multimodal.auto.internal.local;

import static java.util.Objects.requireNonNull;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Arena;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.population.SelfTerminating;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * One point that goes downhill by a quasi-Newton method, with gradients from differences. On a smooth function it needs
 * a small part of the evaluations of CMA-ES; on any other it soon gives up.
 */
public final class QuasiNewton implements SelfTerminating {
    /** Steps, as parts of the scales. */
    private static final double FIRST_STEP = 0.1;

    private static final double LONGEST_STEP = 0.5;
    private static final double SHORTEST_STEP = 1e-10;

    /** The variables count as independent if a step gains what was promised, to within this part. */
    private static final double SEPARABLE = 0.2;

    /** Otherwise the axes cross the walls of a valley, whose floor may be this much flatter. */
    private static final double SLANTED = 1e-3;

    /** A descent that takes more iterations than so many times n + 10 is crawling along a kink. */
    private static final int MOST_ITERATIONS = 40;

    private final Arena arena;
    private final Box bounds;
    private final double[] scales;
    private final int width;
    private final Curvature curvature;
    private final Differences differences;
    private Point point;

    /** Where the gradient was taken. It lags behind the point after a step. */
    private @Nullable Point gradientPoint;

    private double[] gradient;
    private boolean surveys;
    private boolean over;

    private int failures;
    private int iterations;

    /**
     * Starts a descent. A start that is evaluated already comes as the arena's start point.
     *
     * @param scales the size of each variable
     * @param width how many points to evaluate side by side
     * @param surveys whether the first step comes from far points along each axis, which see past ripples
     */
    public QuasiNewton(Arena arena, double[] start, double[] scales, int width, boolean surveys) {
        this.arena = arena;
        this.bounds = arena.bounds();
        this.scales = scales;
        this.width = width;
        this.curvature = Curvature.of(start.length);
        this.differences = new Differences(bounds, scales, curvature);
        this.surveys = surveys && curvature instanceof Bfgs;
        this.gradient = new double[start.length];
        this.point = arena.startPoints().isEmpty()
                ? arena.evaluate(List.of(start)).get(0)
                : arena.startPoints().get(0);
        this.over = !Double.isFinite(point.cost());
    }

    @Override
    public void evolve() {
        if (surveys) {
            surveys = false;
            survey();
        } else if (!point.equals(gradientPoint)) {
            learn(arena.evaluate(differences.probes(ArenaPoint.view(point), point.cost())));
        } else {
            descend();
        }
    }

    /** Fits a parabola along each axis, and tries the point that joins their vertices. */
    private void survey() {
        Survey survey = new Survey(arena, point, scales, LONGEST_STEP);
        List<Point> points = new ArrayList<>(survey.points());
        points.add(point);
        if (survey.isCurved()) {
            gradient = survey.gradient();
            ((Bfgs) curvature).reset(survey.bends(1));
            double[] direction = direction();
            double promise = -Numbers.dot(direction, gradient) / 2;
            Point joined = arena.evaluate(List.of(along(direction, 1))).get(0);
            points.add(joined);
            if (!(Math.abs(point.cost() - joined.cost() - promise) < SEPARABLE * promise)) {
                points.add(
                        width > 1 ? leap(direction).best() : search(direction).best());
                ((Bfgs) curvature).reset(survey.bends(SLANTED));
            }
        }
        point = Collections.min(points, Point.BEST_FIRST);
    }

    private void learn(List<Point> probes) {
        double[] next = differences.gradient(point, probes);
        if (gradientPoint != null) {
            double[] step = new double[next.length];
            double[] change = new double[next.length];
            for (int i = 0; i < step.length; i++) {
                step[i] = (point.get(i) - gradientPoint.get(i)) / scales[i];
                change[i] = next[i] - gradient[i];
            }
            curvature.learn(step, change);
        }
        gradient = next;
        gradientPoint = point;
        if (Arrays.stream(next).allMatch(slope -> slope == 0)) {
            gradientPoint = null;
            over = !differences.coarsen();
        }
    }

    private void descend() {
        double[] direction = direction();
        double promise = -Numbers.dot(direction, gradient);
        double rounding = 20 * Math.ulp(point.cost());
        if (!(promise > rounding)) {
            over = true;
            return;
        }
        Line line = width > 1 ? leap(direction) : search(direction);
        double gain = point.cost() - line.best().cost();
        boolean creeps = !(gain > rounding)
                || IntStream.range(0, scales.length)
                        .allMatch(i -> Math.abs(line.best().get(i) - point.get(i)) < SHORTEST_STEP * scales[i]);
        if (gain > 0) {
            point = line.best();
            if (!line.probes().isEmpty()) {
                learn(line.probes());
            }
        }
        failures = creeps ? failures + 1 : 0;
        over = ++iterations > MOST_ITERATIONS * (scales.length + 10);
        if (creeps && differences.sharpen()) {
            gradientPoint = null;
        } else if (creeps) {
            over |= failures > 2 || !(gain > 0);
        }
    }

    /** The best point of a line search, and the probes around it if those were evaluated in the same batch. */
    private record Line(Point best, List<Point> probes) {}

    private Line search(double[] direction) {
        return new Line(
                new StepLength(
                                point,
                                Numbers.dot(direction, gradient),
                                length -> evaluate(List.of(along(direction, length)))
                                        .get(0))
                        .search(),
                List.of());
    }

    /** With workers to spare, tries many lengths at once, and takes the gradient at the full step in case that wins. */
    private Line leap(double[] direction) {
        // A gradient that takes many turns of the workers is not worth a guess.
        List<double[]> batch = new ArrayList<>(
                scales.length <= 4 * width ? differences.probes(along(direction, 1), point.cost()) : List.of());
        int probes = batch.size();
        int lengths = Math.max(6, width - probes);
        batch.add(along(direction, 1));
        Stream.of(2, 5).forEach(length -> batch.add(along(direction, length)));
        IntStream.rangeClosed(1, lengths - 2)
                .forEach(k ->
                        batch.add(along(direction, 0.5 * Math.pow(2e-3, Math.pow((k - 1.0) / (lengths - 3), 2)))));
        List<Point> points = evaluate(batch);
        Point full = points.get(probes);
        Point best = Collections.min(points.subList(probes, points.size()), Point.BEST_FIRST);
        if (full.isBetterThan(point) && point.cost() - full.cost() > 0.5 * (point.cost() - best.cost())) {
            return new Line(full, points.subList(0, probes));
        }
        return best.isBetterThan(point)
                ? new Line(best, List.of())
                : search(Arrays.stream(direction).map(value -> 1e-4 * value).toArray());
    }

    /** Bounds and rounding can make steps of different lengths end in one place, or where they began. */
    private List<Point> evaluate(List<double[]> batch) {
        Map<DoubleBuffer, Point> known = new HashMap<>(Map.of(DoubleBuffer.wrap(ArenaPoint.view(point)), point));
        List<DoubleBuffer> fresh = batch.stream()
                .map(DoubleBuffer::wrap)
                .filter(x -> !known.containsKey(x))
                .distinct()
                .toList();
        Iterator<Point> points =
                arena.evaluate(fresh.stream().map(DoubleBuffer::array).toList()).iterator();
        fresh.forEach(x -> known.put(x, points.next()));
        return batch.stream()
                .map(x -> requireNonNull(known.get(DoubleBuffer.wrap(x))))
                .toList();
    }

    /** A variable that presses against a bound stays there. */
    private double[] direction() {
        int n = gradient.length;
        boolean[] fixed = new boolean[n];
        for (int i = 0; i < n; i++) {
            fixed[i] = isPressing(i, -gradient[i]);
        }
        double[] direction = new double[n];
        Arrays.setAll(direction, i -> fixed[i] ? 0 : -gradient[i]);
        if (!curvature.isEmpty()) {
            direction = curvature.step(gradient, fixed);
            boolean more = false;
            for (int i = 0; i < n; i++) {
                if (!fixed[i] && isPressing(i, direction[i])) {
                    fixed[i] = true;
                    more = true;
                }
            }
            direction = more ? curvature.step(gradient, fixed) : direction;
        }
        double largest = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
        Numbers.scale(
                direction,
                largest == 0 ? 0 : curvature.isEmpty() ? FIRST_STEP / largest : Math.min(1, LONGEST_STEP / largest));
        return direction;
    }

    private boolean isPressing(int i, double way) {
        return way < 0
                ? point.get(i) <= bounds.min(i)
                : way > 0 && point.get(i) >= bounds.max(i) - 4 * Math.ulp(bounds.max(i));
    }

    private double[] along(double[] direction, double length) {
        double[] x = point.coordinates();
        Arrays.setAll(x, i -> x[i] + length * direction[i] * scales[i]);
        return bounds.clamp(x);
    }

    @Override
    public List<Point> members() {
        return List.of(point);
    }

    @Override
    public boolean isConverged() {
        return over;
    }

    /** Returns the factor of its estimate of the Hessian, in units of the scales, or null if it has none. */
    public @Nullable Cholesky hessian() {
        return curvature instanceof Bfgs dense && !dense.isEmpty() ? dense.factor(new boolean[scales.length]) : null;
    }
}
