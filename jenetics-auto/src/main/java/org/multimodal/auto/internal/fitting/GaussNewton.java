package org.multimodal.auto.internal.fitting;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;

/**
 * A damped Gauss-Newton descent on the residuals of a fit. A Jacobian costs an evaluation for each variable and a step
 * only one, so each Jacobian serves several steps. Each of those shifts the linear model through the residuals that the
 * last has met, which bends the path along a curved valley, as geodesic acceleration does (Transtrum and Sethna, 2012).
 */
public final class GaussNewton extends Iterative {
    /**
     * The steps of the differences, as parts of the variables' sizes. A simulator that prints six digits can see the
     * first. When a descent stalls, it tries the second for exact residuals, and the third for coarse ones.
     */
    private static final double[] DIFFERENCES = {1e-4, 1e-7, 3e-3};

    /** λ, and the factors by which it falls after a good step and first rises after a bad one. */
    private static final double FIRST_DAMPING = 1e-3;

    private static final double LEAST_DAMPING = 1e-16;
    private static final double DOWN = 5;
    private static final double UP = 4;

    /** The factor by which a scale may shrink in an iteration, and the weight of relative damping beside the other. */
    private static final double SHRINKING = 0.5;

    private static final double RELATIVE = 0.3;

    /** A correction that is longer than this part of its step shows that the step has left the model's reach. */
    private static final double LONGEST_CORRECTION = 0.75;

    private static final int MOST_TRIALS = 12;

    /** Residuals that vanish fall faster than at this rate, and need no second order. */
    private static final double SLOW = 0.5;

    /** An iteration that gains less than this part of the cost has stalled. */
    private static final double STALLED = 1e-8;

    /** At a minimum, the residuals are at right angles to each column of J, but for this cosine. */
    private static final double ORTHOGONAL = 0.01;

    /** A variable is on a bound within this part of its range. */
    private static final double ON_A_BOUND = 1e-6;

    private final Box box;
    private final boolean relative;
    private final Consumer<Jacobian.Normal> listener;
    private final double[] scales;
    private boolean[] pressing;
    private final SecondOrder secondOrder;
    private @Nullable Secant secant;
    private Jacobian.@Nullable Normal normal;
    private Solution point;
    private double lambda = FIRST_DAMPING;
    private int kind;
    private int stalls;
    private double rate = Double.POSITIVE_INFINITY;

    /**
     * The last iteration's step, J'r at its start, the same J times the residuals at its end, and what its model has
     * missed.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Secant(double[] step, double[] before, double[] after, double missed) {}

    /**
     * Starts a descent.
     *
     * @param relative whether steps are damped by their part of each variable's size, and not by their effect
     * @param listener hears of each Jacobian that suits any simulator
     */
    public GaussNewton(Box box, Solution start, boolean relative, Consumer<Jacobian.Normal> listener) {
        this.box = box;
        this.point = start;
        this.relative = relative;
        this.secondOrder = new SecondOrder(box.dimension());
        this.listener = listener;
        this.scales = new double[box.dimension()];
        this.pressing = new boolean[box.dimension()];
    }

    @Override
    protected void iterate(int wanted) {
        evaluate(Jacobian.probes(box, point.x(), DIFFERENCES[kind], false, normal), probes -> {
            Jacobian jacobian = new Jacobian(point, probes);
            normal = jacobian.normal();
            if (kind == 0) {
                listener.accept(normal);
            }
            rescale(normal);
            new Iteration(jacobian, Collections.min(probes, Solution.BEST_FIRST)).begin();
        });
    }

    /** Scales that shrink only slowly keep a variable from running off to where it has no effect (Moré, 1978). */
    private void rescale(Jacobian.Normal latest) {
        double effect = latest.effect();
        for (int i = 0; i < scales.length; i++) {
            double bySize = relative && point.x()[i] != 0 ? RELATIVE * effect / Math.abs(point.x()[i]) : 0;
            scales[i] = Math.max(Math.max(latest.norm(i), SHRINKING * scales[i]), Double.isFinite(bySize) ? bySize : 0);
        }
    }

    /** The steps that one Jacobian serves. */
    private final class Iteration {
        private final Jacobian jacobian;
        private final DampedSteps steps;
        private final Solution origin = point;
        private final Solution bestProbe;
        private final double[] g;
        private final boolean linear;
        private int trials;
        private int refusals;

        Iteration(Jacobian jacobian, Solution bestProbe) {
            this.jacobian = jacobian;
            this.bestProbe = bestProbe;
            this.g = jacobian.normal().gradient();
            if (secant != null) {
                secondOrder.learn(
                        secant.step(),
                        DampedSteps.between(secant.before(), g),
                        DampedSteps.between(secant.after(), g),
                        secant.missed());
            }
            double[][] hessian =
                    rate < SLOW ? secondOrder.addedTo(jacobian.normal().matrix()) : null;
            this.linear = hessian == null;
            this.steps = stepsBy(hessian == null ? jacobian.normal().matrix() : hessian);
        }

        private DampedSteps stepsBy(double[][] matrix) {
            return new DampedSteps(box, origin.x(), matrix, scales, pressing);
        }

        void begin() {
            double[] end = steps.end(g, lambda);
            double promise = steps.gain(g, origin.x(), end);
            // Refusals need no limit, since their damping soon leaves no promise.
            if (promise > STALLED / 10 * origin.cost() && !Arrays.equals(end, origin.x())) {
                attempt(end, promise, linear);
            } else if (promise < -STALLED * origin.cost() && refusals < MOST_TRIALS) {
                // The bounds have bent the step uphill. They cannot do that to one along the gradient.
                retreat();
            } else if (trials == 0 && refusals == 0 && lambda > LEAST_DAMPING) {
                lambda = Math.max(LEAST_DAMPING, lambda / 100);
                begin();
            } else {
                finish();
            }
        }

        private void attempt(double[] end, double promise, boolean mayCorrect) {
            trials++;
            evaluate(end, trial -> {
                if (!Jacobian.hasResidualsLike(trial, origin)) {
                    retreat();
                } else if (trial.isBetterThan(point)) {
                    accept(trial, promise);
                } else {
                    correct(trial, promise, mayCorrect);
                }
            });
        }

        private void accept(Solution trial, double promise) {
            double ratio = (point.cost() - trial.cost()) / promise;
            lambda = ratio > 0.5 ? Math.max(LEAST_DAMPING, lambda / DOWN) : lambda;
            point = trial;
            double[] shifted = steps.through(trial.x(), jacobian.gradient(trial));
            double[] end = steps.end(shifted, lambda);
            double more = steps.gain(shifted, trial.x(), end);
            // A further step must promise as much as each evaluation of this iteration has gained.
            double sofar = Math.log(origin.cost() / trial.cost()) / (scales.length + trials);
            if (linear && trials < MOST_TRIALS && more > 0 && !(-Math.log1p(-more / trial.cost()) < sofar)) {
                attempt(end, more, true);
            } else {
                finish();
            }
        }

        private void correct(Solution trial, double promise, boolean allowed) {
            double[] shifted = steps.through(trial.x(), jacobian.gradient(trial));
            double[] end = steps.end(shifted, lambda);
            if (allowed
                    && trial.cost() - steps.gain(shifted, trial.x(), end) < point.cost()
                    && steps.length(trial.x(), end) < LONGEST_CORRECTION * steps.length(origin.x(), trial.x())) {
                attempt(end, promise, false);
            } else {
                retreat();
            }
        }

        private void retreat() {
            if (point.isBetterThan(origin)) {
                lambda *= 2;
                finish();
            } else {
                lambda *= UP * Math.pow(2, refusals++);
                begin();
            }
        }

        private void finish() {
            pressing = steps.pressingAt(point.x());
            boolean stalled = !(origin.cost() - point.cost() > STALLED * origin.cost());
            point = bestProbe.isBetterThan(point) && Jacobian.hasResidualsLike(bestProbe, origin) ? bestProbe : point;
            rate = Math.log(origin.cost() / point.cost());
            double promised = stepsBy(jacobian.normal().matrix()).gain(g, origin.x(), point.x());
            secant = stalled
                    ? null
                    : new Secant(
                            DampedSteps.between(origin.x(), point.x()),
                            g,
                            jacobian.gradient(point),
                            (point.cost() - origin.cost() + promised) / 2);
            stalls = stalled ? stalls + 1 : 0;
            if (stalled) {
                kind = (kind + 1) % DIFFERENCES.length;
                lambda = Math.min(lambda, FIRST_DAMPING);
            }
        }
    }

    /** Returns the logarithm of the factor by which the last iteration has lowered the cost. */
    public double rate() {
        return rate;
    }

    /** Tells whether the last iteration has gained next to nothing. */
    public boolean hasStalled() {
        return stalls > 0;
    }

    /** Tells whether it has stalled at a minimum, and not because its derivatives were poor. */
    public boolean isAtAMinimum() {
        Jacobian.Normal last = normal;
        double length = Math.sqrt(point.cost());
        return last != null
                && hasStalled()
                && (last.isNegligible(length)
                        || IntStream.range(0, scales.length).allMatch(i -> isLevelOrHeld(i, last, length)));
    }

    private boolean isLevelOrHeld(int i, Jacobian.Normal last, double length) {
        double slope = last.gradient()[i];
        double room = slope > 0 ? point.x()[i] - box.min(i) : box.max(i) - point.x()[i];
        return Math.abs(slope) <= ORTHOGONAL * last.norm(i) * length || room <= ON_A_BOUND * box.width(i);
    }

    @Override
    public boolean isOver() {
        return stalls >= DIFFERENCES.length || !(point.cost() > 0 && Double.isFinite(point.cost()));
    }

    @Override
    public boolean needsResiduals() {
        return true;
    }

    @Override
    public List<Solution> members() {
        return List.of(point);
    }
}
