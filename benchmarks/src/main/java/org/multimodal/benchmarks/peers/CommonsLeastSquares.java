package org.multimodal.benchmarks.peers;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.common.Box;

/**
 * Commons Math's Levenberg-Marquardt with forward differences, restarted from random points until the trial is over.
 */
public final class CommonsLeastSquares implements ValueAndJacobianFunction {
    /** As a part of each variable's size. A shorter step is lost on a simulator that prints six digits. */
    private static final double STEP = 1e-4;

    /** Stands for a residual that is not finite, which the optimiser cannot take. */
    private static final double HUGE = 1e30;

    private static final int ITERATIONS = 100;

    private final Box box;
    private final UnaryOperator<double[]> function;

    /** The optimiser asks for one point many times, and pays once. */
    private final Map<RealVector, RealVector> known = new HashMap<>();

    private CommonsLeastSquares(Box box, UnaryOperator<double[]> function) {
        this.box = box;
        this.function = function;
    }

    /** The function gives the residuals, and counts as an evaluation of the trial. */
    public static void solve(Trial trial, UnaryOperator<double[]> function) {
        RandomGenerator random = new SplittableRandom(trial.seed());
        while (!trial.isOver()) {
            new CommonsLeastSquares(trial.problem().domain(), function).descend(trial, random);
        }
    }

    private void descend(Trial trial, RandomGenerator random) {
        RealVector start = new ArrayRealVector(box.sample(random));
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .model(this)
                .start(start)
                .target(new double[computeValue(start.toArray()).getDimension()])
                .lazyEvaluation(true)
                .parameterValidator(point -> new ArrayRealVector(box.clamp(point.toArray())))
                .checker((iteration, before, now) -> trial.isOver() || iteration >= ITERATIONS)
                .maxEvaluations(Integer.MAX_VALUE)
                .maxIterations(Integer.MAX_VALUE)
                .build();
        try {
            new LevenbergMarquardtOptimizer().optimize(problem);
        } catch (ConvergenceException stuck) {
            // Its tolerances are out of reach, which ends a descent as well as meeting them.
            known.clear();
        }
    }

    @Override
    public RealVector computeValue(double[] x) {
        return known.computeIfAbsent(
                new ArrayRealVector(x),
                point -> new ArrayRealVector(function.apply(x)).map(r -> Math.abs(r) < HUGE ? r : HUGE));
    }

    @Override
    public RealMatrix computeJacobian(double[] x) {
        RealVector here = computeValue(x);
        RealMatrix jacobian = MatrixUtils.createRealMatrix(here.getDimension(), x.length);
        for (int i = 0; i < x.length; i++) {
            double h = STEP * (Math.abs(x[i]) < 1e-100 ? Math.min(1, box.width(i)) : Math.abs(x[i]));
            double[] probe = x.clone();
            probe[i] += x[i] + h < box.max(i) ? h : -h;
            jacobian.setColumnVector(i, computeValue(probe).subtract(here).mapDivide(probe[i] - x[i]));
        }
        return jacobian;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
        return Pair.create(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }
}
