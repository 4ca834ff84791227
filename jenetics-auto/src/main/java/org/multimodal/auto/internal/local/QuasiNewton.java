package org.multimodal.auto.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * One point that goes downhill by a quasi-Newton method, with gradients from differences. On a smooth function it needs
 * a small part of the evaluations of CMA-ES; on any other it soon gives up.
 */
public final class QuasiNewton extends Iterative {
    /** Steps, as parts of the scales. */
    private static final double FIRST_STEP = 0.1;

    static final double LONGEST_STEP = 0.5;
    private static final double SHORTEST_STEP = 1e-10;

    /**
     * Unless the variables are independent, the axes cross the walls of a valley, whose floor may be this much flatter.
     */
    private static final double SLANTED = 1e-3;

    /** A descent that takes more iterations than so many times n + 10 is crawling along a kink. */
    private static final int MOST_ITERATIONS = 40;

    /** A line search goes on while another trial promises this part of its gain. Exact ones learn a Hessian soonest. */
    private static final double EXACT_SEARCH = 0.005;

    private static final double HASTY_SEARCH = 0.2;

    /** Bounds the memory of a gradient's probes, which are asked for in parts. */
    private static final int MOST_VALUES = 500_000;

    private final Box bounds;
    private final double[] scales;
    private final int width;
    private final Curvature curvature;
    private final Differences differences;
    private Solution point;

    /** Where the gradient was taken. It lags behind the point after a step. */
    private @Nullable Solution gradientPoint;

    private double[] gradient;
    private @Nullable Survey survey;
    private boolean over;
    private int failures;
    private double worthwhile = EXACT_SEARCH;
    private int iterations;

    /**
     * Starts a descent.
     *
     * @param scales the size of each variable
     * @param width how many points to evaluate side by side
     */
    public QuasiNewton(Subspace space, Solution start, double[] scales, int width) {

        this.bounds = space.box();
        this.scales = scales;
        this.width = width;
        this.curvature = Curvature.of(scales.length);
        this.differences = new Differences(space, scales, curvature);
        this.gradient = new double[scales.length];
        this.point = start;
        this.over = !Double.isFinite(point.cost());
    }

    /** Lets the first step come from far points along each axis, which see past ripples. */
    public QuasiNewton surveying(Survey far) {
        survey = far;
        return this;
    }

    /** Lets line searches end soon. They then seldom land on a kink, where differences say nothing. */
    public QuasiNewton hasty() {
        worthwhile = HASTY_SEARCH;
        return this;
    }

    /** Starts from an estimate of the Hessian, which is in parts of the ranges. */
    public QuasiNewton curvedBy(double[][] hessian) {
        ((Bfgs) curvature).reset((i, j) -> hessian[i][j] * scales[i] / bounds.width(i) * scales[j] / bounds.width(j));
        return this;
    }

    @Override
    protected void iterate(int wanted) {
        Survey far = survey;
        survey = null;
        if (far != null) {
            join(far);
        } else if (!point.equals(gradientPoint)) {
            probe(new ArrayList<>(), List.of());
        } else {
            descend();
        }
    }

    /** Tries the point that joins the vertices of the parabolas. */
    private void join(Survey far) {
        Solution leader = better(point, far.best());
        if (!far.isCurved()) {
            point = leader;
            return;
        }
        gradient = far.gradient();
        ((Bfgs) curvature).reset(far.bends(1));
        double[] direction = direction();
        evaluate(far.vertex(), joined -> {
            if (far.addsUp(joined.cost())) {
                point = better(leader, joined);
                return;
            }
            ((Bfgs) curvature).reset(far.bends(SLANTED));
            search(direction, false, (best, none) -> point = better(better(leader, joined), best));
        });
    }

    private static Solution better(Solution a, Solution b) {
        return b.isBetterThan(a) ? b : a;
    }

    /** Takes the latest probes of the gradient, and asks for more or learns from them all. */
    private void probe(List<Differences.Slope> slopes, List<Solution> latest) {
        latest.forEach(probe -> slopes.add(differences.slope(point, probe, slopes.size())));
        if (slopes.size() < differences.count()) {
            int to = Math.min(differences.count(), slopes.size() + 1 + MOST_VALUES / scales.length);
            evaluate(differences.probes(point.x(), point.cost(), slopes.size(), to), more -> probe(slopes, more));
        } else {
            learn(differences.gradient(slopes));
        }
    }

    private void learn(double[] next) {
        if (gradientPoint != null) {
            double[] step = new double[next.length];
            double[] change = new double[next.length];
            for (int i = 0; i < step.length; i++) {
                step[i] = (point.x()[i] - gradientPoint.x()[i]) / scales[i];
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
        over = !(-Numbers.dot(direction, gradient) > rounding());
        if (!over) {
            // A gradient that takes many turns of the workers is not worth a guess.
            search(direction, scales.length <= 4 * width, this::step);
        }
    }

    private double rounding() {
        return 20 * Math.ulp(point.cost());
    }

    /** Moves to the best point of a line, whose probes may have been evaluated with it. */
    private void step(Solution best, List<Solution> probes) {
        double gain = point.cost() - best.cost();
        boolean creeps = !(gain > rounding())
                || IntStream.range(0, scales.length)
                        .allMatch(i -> Math.abs(best.x()[i] - point.x()[i]) < SHORTEST_STEP * scales[i]);
        if (gain > 0) {
            point = best;
            if (!probes.isEmpty()) {
                probe(new ArrayList<>(), probes);
            }
        }
        failures = creeps ? failures + 1 : 0;
        over |= ++iterations > MOST_ITERATIONS * (scales.length + 10);
        if (creeps && differences.sharpen()) {
            gradientPoint = null;
        } else if (creeps) {
            over |= failures > 2 || !(gain > 0);
        }
    }

    /**
     * With workers to spare, tries many lengths at once, and may take the gradient at the full step in case that wins.
     */
    private void search(double[] direction, boolean guesses, BiConsumer<Solution, List<Solution>> then) {
        if (width == 1) {
            backtrack(direction, new StepLength(point, Numbers.dot(direction, gradient), worthwhile), then);
            return;
        }
        int probes = guesses ? differences.count() : 0;
        List<double[]> batch = differences.probes(along(direction, 1), point.cost(), 0, probes);
        int lengths = Math.max(6, width - probes);
        Stream.of(1, 2, 5).forEach(length -> batch.add(along(direction, length)));
        IntStream.range(0, lengths - 2)
                .forEach(k -> batch.add(along(direction, 0.5 * Math.pow(2e-3, Math.pow(k / (lengths - 3.0), 2)))));
        evaluate(batch, solutions -> {
            Solution full = solutions.get(probes);
            Solution best = Collections.min(solutions.subList(probes, solutions.size()), Solution.BEST_FIRST);
            if (full.isBetterThan(point) && point.cost() - full.cost() > 0.5 * (point.cost() - best.cost())) {
                then.accept(full, solutions.subList(0, probes));
            } else if (best.isBetterThan(point)) {
                then.accept(best, List.of());
            } else {
                Numbers.scale(direction, 1e-4);
                backtrack(direction, new StepLength(point, Numbers.dot(direction, gradient), worthwhile), then);
            }
        });
    }

    private void backtrack(double[] direction, StepLength line, BiConsumer<Solution, List<Solution>> then) {
        if (!(line.length() > 0) || Arrays.equals(along(direction, line.length()), point.x())) {
            then.accept(line.best(), List.of());
            return;
        }
        evaluate(along(direction, line.length()), solution -> {
            line.tell(solution);
            backtrack(direction, line, then);
        });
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
        double x = point.x()[i];
        return way < 0 ? x <= bounds.min(i) + 4 * Math.ulp(x) : way > 0 && x >= bounds.max(i) - 4 * Math.ulp(x);
    }

    private double[] along(double[] direction, double length) {
        double[] x = new double[direction.length];
        Arrays.setAll(x, i -> point.x()[i] + length * direction[i] * scales[i]);
        return bounds.clamp(x);
    }

    @Override
    public List<Solution> members() {
        return List.of(point);
    }

    @Override
    public boolean isOver() {
        return over;
    }

    /** Returns the steepest slope of its last gradient for one scale, along a variable that is free to move. */
    public double slope() {
        return IntStream.range(0, gradient.length)
                .filter(i -> !isPressing(i, -gradient[i]))
                .mapToDouble(i -> Math.abs(gradient[i]))
                .max()
                .orElse(0);
    }

    public int dimension() {
        return scales.length;
    }

    /** Returns its estimate of the Hessian in parts of the ranges, or null if it has none. */
    public double @Nullable [][] curvature() {
        if (!(curvature instanceof Bfgs dense) || dense.isEmpty()) {
            return null;
        }
        double[][] hessian = new double[scales.length][];
        for (int i = 0; i < hessian.length; i++) {
            double[] step = new double[hessian.length];
            step[i] = bounds.width(i) / scales[i];
            double[] row = dense.times(step);
            Arrays.setAll(row, j -> row[j] * bounds.width(j) / scales[j]);
            hessian[i] = row;
        }
        return hessian;
    }

    /** Returns the factor of its estimate of the Hessian, in units of the scales, or null if it has none. */
    public @Nullable Cholesky hessian() {
        return curvature instanceof Bfgs dense && !dense.isEmpty() ? dense.factor(new boolean[scales.length]) : null;
    }
}
