package org.multimodal.auto.internal.constraints;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.local.Bfgs;
import org.multimodal.auto.internal.space.Residuals;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Strategy;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * One descent by sequential quadratic programming, after Powell (1978): gradients from differences, a damped BFGS
 * estimate of the Lagrangian's Hessian, and a line search on the cost plus the weighted violations. The weights come
 * from the multipliers, so the units of the cost and of each term do not matter.
 */
final class Sqp implements Strategy {
    /** Steps, as parts of the scales. */
    private static final double FIRST_STEP = 0.3;

    private static final double LONGEST_STEP = 0.6;
    private static final double SHORTEST_STEP = 1e-10;

    /** The differences for a fitness that has only about six digits. */
    static final double COARSE = 1e-3;

    private static final double DAMPING = 0.2;

    /** After a step shorter than this, up to so many corrections look for a feasible point. */
    private static final double NEAR = 0.02;

    private static final int CORRECTIONS = 3;

    /** A correction aims this far inside the limits, as a part of what the point lacks. */
    private static final double INSIDE = 0.05;

    private static final int MOST_TRIALS = 8;

    private final Space<?, ?> space;
    private final Coordinates axes;
    private final Bfgs curvature;
    private final long[] start;
    private double difference;
    private @Nullable Solution point;

    /** The best point of this descent. */
    private @Nullable Solution best;

    private @Nullable Line line;
    private double[] weights = {};
    private int iterations;
    private boolean over;

    /** The search along one step. */
    private final class Line {
        private final Solution from;
        private final Residuals at;
        private final Linearisation model;
        private final Cholesky hessian;
        private final Linearisation.Step step;
        private final double[] penalties;
        private final double slope;
        private long[] next;
        private double length = 1;
        private int trials;
        private int corrections;
        private @Nullable Solution accepted;
        private boolean done;

        Line(Solution from, Residuals at, Linearisation model, Cholesky hessian, Linearisation.Step step) {
            this.from = from;
            this.at = at;
            this.model = model;
            this.hessian = hessian;
            this.step = step;
            this.penalties = step.elastic() ? model.distances() : weights;
            this.slope = step.elastic()
                    ? -Math.min(step.length(), at.violation(penalties))
                    : Numbers.dot(model.gradient(), step.way()) - at.violation(penalties);
            this.next = axes.moved(from.values(), step.way(), 1);
        }

        private double rise(@Nullable Residuals to) {
            return to == null
                    ? Double.POSITIVE_INFINITY
                    : (step.elastic() ? 0 : to.cost() - at.cost()) + to.violation(penalties) - at.violation(penalties);
        }

        void tell(Solution trial) {
            Residuals to = Residuals.of(trial);
            double rise = rise(to);
            if (to != null && accepts(to, rise)) {
                accepted = trial;
            }
            if (to != null && correct(trial, to)) {
                return;
            }
            done = accepted != null || ++trials >= MOST_TRIALS || length * step.length() < SHORTEST_STEP;
            // The vertex of the parabola through what is known.
            double part = slope < 0 && rise > 0 ? -slope * length / (2 * (rise - slope * length)) : 0.5;
            length *= Numbers.clamp(part, 0.1, 0.5);
            next = axes.moved(from.values(), step.way(), length);
        }

        /** At the very end, rounding may hide the gain of a step that makes the point feasible. */
        private boolean accepts(Residuals to, double rise) {
            return (to.isFeasible() && !at.isFeasible() && step.length() < 1e-6)
                    || (rise < 0.01 * length * Math.min(0, slope)
                            && (accepted == null || rise < rise(Residuals.of(accepted))));
        }

        /** A curved limit spoils a good step by the square of its length. The old gradients can take that back. */
        private boolean correct(Solution trial, Residuals to) {
            boolean wanted = accepted == null
                    ? trials == 0 && corrections == 0
                    : step.length() < NEAR && corrections < CORRECTIONS && wouldLead(to.cost());
            Linearisation.Step back = wanted && !to.isFeasible() && !step.elastic()
                    ? model.correct(to, hessian, axes.reach(trial.values(), LONGEST_STEP), INSIDE)
                    : null;
            if (back == null || back.length() > Math.max(step.length(), SHORTEST_STEP)) {
                return false;
            }
            corrections++;
            next = axes.moved(trial.values(), back.way(), 1);
            return true;
        }
    }

    /**
     * Starts a descent.
     *
     * @param difference the step for gradients, as a part of each value
     */
    Sqp(Space<?, ?> space, Coordinates axes, long[] start, double difference) {
        this.space = space;
        this.start = start;
        this.axes = axes;
        this.curvature = new Bfgs(axes.count(), DAMPING);
        this.difference = difference;
    }

    @Override
    public List<long[]> ask(int wanted) {
        return point == null
                ? List.of(start)
                : line != null && !line.done ? List.of(line.next) : axes.probes(point.values(), difference);
    }

    @Override
    public void tell(List<Solution> solutions) {
        solutions.forEach(solution -> best = best == null || space.isBetter(solution, best) ? solution : best);
        if (point == null) {
            point = solutions.get(0);
            over = Residuals.of(point) == null;
        } else if (line != null && !line.done) {
            line.tell(solutions.get(0));
            if (line.done) {
                over = line.accepted == null;
                point = over ? point : line.accepted;
            }
        } else {
            learn(point, solutions);
        }
    }

    private void learn(Solution from, List<Solution> probes) {
        Residuals at = requireNonNull(Residuals.of(from));
        double[] steps = new double[axes.count()];
        Arrays.setAll(steps, i -> axes.way(from.values(), probes.get(i).values())[i]);
        Linearisation model =
                new Linearisation(at, probes.stream().map(Residuals::of).toList(), steps);
        if (model.isFlat()) {
            over = difference >= COARSE;
            difference = COARSE;
            return;
        }
        if (line == null) {
            double[] diagonal = new double[steps.length];
            double slope = Math.sqrt(Numbers.dot(model.gradient(), model.gradient()));
            Arrays.fill(diagonal, (slope > 0 ? slope : at.cost() != 0 ? Math.abs(at.cost()) : 1) / FIRST_STEP);
            curvature.reset(diagonal);
            weights = new double[at.count()];
        } else if (!line.step.elastic()) {
            double[] change = model.lagrangian(line.step.multipliers());
            Numbers.addScaled(change, -1, line.model.lagrangian(line.step.multipliers()));
            curvature.learn(axes.way(line.from.values(), from.values()), change);
        }
        plan(from, at, model);
    }

    private void plan(Solution from, Residuals at, Linearisation model) {
        Cholesky hessian = curvature.factor(new boolean[axes.count()]);
        Linearisation.Step step =
                hessian == null ? null : model.descend(at, hessian, axes.reach(from.values(), LONGEST_STEP));
        if (hessian == null || step == null || ++iterations > 40 + 10 * axes.count()) {
            over = true;
            return;
        }
        // Both limits of a term share a weight, since a step may overshoot from one to the other.
        double[] multipliers = step.multipliers();
        Arrays.setAll(weights, k -> {
            double least = 1.5 * Math.max(multipliers[k], multipliers[k ^ 1]);
            return Math.max(least, (weights[k] + least) / 2);
        });
        line = new Line(from, at, model, hessian, step);
        double change = Numbers.dot(model.gradient(), step.way());
        boolean converged = step.length() < SHORTEST_STEP || Math.abs(change) <= 1e-13 * Math.abs(at.cost());
        boolean beaten = step.length() < NEAR / 100 && !wouldLead(at.cost() + change - 100 * Math.abs(line.slope));
        over = step.elastic() ? step.length() < NEAR / 100 : (converged && at.isFeasible()) || beaten;
    }

    private boolean wouldLead(double cost) {
        Residuals leader = Residuals.of(space.best());
        return leader == null || !leader.isFeasible() || cost < leader.cost();
    }

    /** Returns where it has got to, which need not be its best point. */
    long[] end() {
        return point == null ? start : point.values();
    }

    boolean isOver() {
        return over;
    }

    @Nullable
    Solution best() {
        return best;
    }
}
