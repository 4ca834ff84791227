package org.multimodal.auto.internal.constraints;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.local.Bfgs;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Inequalities;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * One descent by sequential quadratic programming, after Powell (1978): gradients from differences, a damped BFGS
 * estimate of the Lagrangian's Hessian, and a line search on the cost plus the weighted violations. The weights come
 * from the multipliers, so the units of the cost and of each term do not matter.
 */
public final class Sqp extends Iterative {
    /** A step takes time with the cube of the variables. */
    public static final int MAX_DIMENSION = 1_000;

    /** Steps, as parts of the scales. */
    private static final double FIRST_STEP = 0.3;

    private static final double LONGEST_STEP = 0.6;
    private static final double SHORTEST_STEP = 1e-10;

    /** The differences for an exact fitness, and for one that has only about six digits. */
    private static final double FINE = 1e-7;

    private static final double COARSE = 1e-3;

    /** Powell's value. */
    private static final double DAMPING = 0.2;

    /** After a step shorter than this, up to so many corrections look for a feasible point. */
    private static final double NEAR = 0.02;

    private static final int CORRECTIONS = 3;

    /** A correction aims this far inside the limits, as a part of what the point lacks. */
    private static final double INSIDE = 0.05;

    private static final int MOST_TRIALS = 8;

    private final DoubleSupplier bestFeasible;
    private final Steps axes;
    private final Bfgs curvature;

    private double difference;
    private Solution point;

    private @Nullable Line line;
    private double[] weights = {};
    private int iterations;
    private boolean over;

    /** The search along one step. */
    private final class Line {
        private final Solution from;
        private final Inequalities at;
        private final Linearisation model;
        private final Cholesky hessian;
        private final Linearisation.Step step;
        private final double[] penalties;
        private final double slope;
        private double[] next;
        private double length = 1;
        private int trials;
        private int corrections;
        private @Nullable Solution accepted;
        private boolean done;

        Line(Solution from, Inequalities at, Linearisation model, Cholesky hessian, Linearisation.Step step) {
            this.from = from;
            this.at = at;
            this.model = model;
            this.hessian = hessian;
            this.step = step;
            this.penalties = step.elastic() ? model.distances() : weights;
            this.slope = step.elastic()
                    ? -Math.min(step.length(), at.violation(penalties))
                    : Numbers.dot(model.gradient(), step.way()) - at.violation(penalties);
            this.next = axes.moved(from.x(), step.way(), 1);
        }

        private double rise(@Nullable Inequalities to) {
            return to == null
                    ? Double.POSITIVE_INFINITY
                    : (step.elastic() ? 0 : to.cost() - at.cost()) + to.violation(penalties) - at.violation(penalties);
        }

        void tell(Solution trial) {
            Inequalities to = Inequalities.of(trial);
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
            next = axes.moved(from.x(), step.way(), length);
        }

        /** At the very end, rounding may hide the gain of a step that makes the point feasible. */
        private boolean accepts(Inequalities to, double rise) {
            return (to.isFeasible() && !at.isFeasible() && step.length() < 1e-6)
                    || (rise < 0.01 * length * Math.min(0, slope)
                            && (accepted == null || rise < rise(Inequalities.of(accepted))));
        }

        /** A curved limit spoils a good step by the square of its length. The old gradients can take that back. */
        private boolean correct(Solution trial, Inequalities to) {
            boolean wanted = accepted == null
                    ? trials == 0 && corrections == 0
                    : step.length() < NEAR && corrections < CORRECTIONS && wouldLead(to.cost());
            Linearisation.Step back = wanted && !to.isFeasible() && !step.elastic()
                    ? model.correct(to, hessian, axes.reach(trial.x(), LONGEST_STEP), INSIDE)
                    : null;
            if (back == null || back.length() > Math.max(step.length(), SHORTEST_STEP)) {
                return false;
            }
            corrections++;
            next = axes.moved(trial.x(), back.way(), 1);
            return true;
        }
    }

    /**
     * Starts a descent.
     *
     * @param coarse whether its differences are long, and so see past rounding and ripples
     * @param bestFeasible the cost to beat, which is infinite while no feasible point is known
     */
    public Sqp(Subspace space, Solution start, double[] scales, boolean coarse, DoubleSupplier bestFeasible) {
        this.point = start;
        this.axes = new Steps(space, scales);
        this.curvature = new Bfgs(axes.count(), DAMPING);
        this.difference = coarse ? COARSE : FINE;
        this.bestFeasible = bestFeasible;
        this.over = Inequalities.of(start) == null;
    }

    @Override
    protected void iterate(int wanted) {
        Line current = line;
        if (current == null || current.done) {
            evaluate(axes.probes(point.x(), difference), probes -> learn(point, probes));
            return;
        }
        evaluate(current.next, trial -> {
            current.tell(trial);
            if (current.done) {
                over = current.accepted == null;
                point = Objects.requireNonNullElse(current.accepted, point);
            }
        });
    }

    private void learn(Solution from, List<Solution> probes) {
        Inequalities at = requireNonNull(Inequalities.of(from));
        double[] steps = new double[axes.count()];
        Arrays.setAll(steps, i -> axes.way(from.x(), probes.get(i).x())[i]);
        Linearisation model =
                new Linearisation(at, probes.stream().map(Inequalities::of).toList(), steps);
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
            curvature.learn(axes.way(line.from.x(), from.x()), change);
        }
        plan(from, at, model);
    }

    private void plan(Solution from, Inequalities at, Linearisation model) {
        Cholesky hessian = curvature.factor(new boolean[axes.count()]);
        Linearisation.Step step =
                hessian == null ? null : model.descend(at, hessian, axes.reach(from.x(), LONGEST_STEP));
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
        return cost < bestFeasible.getAsDouble();
    }

    /** Returns where it has got to, which need not be its best point. */
    @Override
    public List<Solution> members() {
        return List.of(point);
    }

    @Override
    public boolean isOver() {
        return over;
    }
}
