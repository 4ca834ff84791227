package org.multimodal.auto.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.util.Numbers;

/** A quadratic that is fitted to the known points nearest to one, and the steps that it suggests within a region. */
final class LocalModel {
    /** Bounds the time of a fit, which grows with the cube of its points. */
    private static final int MOST_POINTS = 180;

    /** The variance of a slope, in units of the region, below which it counts as known. */
    private static final double POISED = 0.02;

    /** The length of a step that is only to inform, as a part of the radius. */
    private static final double PROBE = 0.7;

    /** No direction counts as flatter than this part of the mean, so that the region changes its shape by degrees. */
    private static final double FLATTEST = 0.01;

    final Steps steps;
    final double[][] hessian;
    private final Region region;
    private final QuadraticModel inBall;
    private final double[] gradient;
    private final double[][] covariance;
    private final int leastKnown;

    private LocalModel(Steps steps, Region region, QuadraticModel inBall) {
        this.steps = steps;
        this.region = region;
        this.inBall = inBall;
        this.gradient = region.gradientFromBall(inBall.gradient);
        this.hessian = Matrices.transformed(inBall.hessian, region::gradientFromBall);
        this.covariance = inBall.gradientCovariance();
        this.leastKnown = IntStream.range(0, gradient.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> covariance[i][i]))
                .orElseThrow();
    }

    /**
     * Fits a model, or returns null if that fails.
     *
     * @param count how many of the known solutions to take
     * @param earlier the Hessian of the last model
     */
    static @Nullable LocalModel fit(Steps steps, Region region, List<Solution> known, int count, double[][] earlier) {
        List<double[]> points =
                known.stream().map(other -> region.toBall(steps.to(other))).toList();
        double[] squares = points.stream().mapToDouble(z -> Numbers.dot(z, z)).toArray();
        int[] nearest = Arrays.stream(Numbers.order(squares))
                .filter(k -> squares[k] > 1e-20)
                .limit(Math.min(count, MOST_POINTS))
                .toArray();
        QuadraticModel model = QuadraticModel.of(
                Arrays.stream(nearest).mapToObj(points::get).toList(),
                Arrays.stream(nearest)
                        .mapToDouble(k -> steps.riseTo(known.get(k)))
                        .toArray(),
                Matrices.transformed(earlier, region::gradientToBall));
        return model == null || !Double.isFinite(Numbers.dot(model.gradient, model.gradient))
                ? null
                : new LocalModel(steps, region, model);
    }

    /** Returns the step to the lowest point within a length. */
    double[] lowest(double length) {
        return region.lowest(gradient, hessian, length, steps.room());
    }

    /** Returns the gain that the model expects of a step. */
    double promise(double[] step) {
        return -Numbers.dot(gradient, step) - Matrices.form(hessian, step) / 2;
    }

    /** Tells whether the points fix the gradient, so that a failed step is the fault of the radius. */
    boolean isPoised() {
        return covariance[leastKnown][leastKnown] < POISED;
    }

    /** Returns a step along the direction that the points say least of: downhill, unless a bound is in the way. */
    double[] mostInformative() {
        double[] z = Matrices.times(covariance, covariance[leastKnown]);
        Numbers.scale(z, Math.copySign(PROBE, -Numbers.dot(z, inBall.gradient)) / Math.sqrt(Numbers.dot(z, z)));
        double[] step = region.fromBall(z);
        double[] back = Arrays.stream(step).map(part -> -part).toArray();
        return region.length(steps.room().clamp(back))
                        > 1.5 * region.length(steps.room().clamp(step))
                ? back
                : step;
    }

    /** Returns the Hessian made positive definite, as a shape for the region. */
    double[][] curvature() {
        return Matrices.transformed(Matrices.absolute(inBall.hessian, FLATTEST), region::gradientFromBall);
    }
}
