package org.multimodal.auto.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * A trust-region method at the best point, whoever has found it. It fits a quadratic to the nearest known points, and
 * steps to the lowest point of that within the region. Its batches need not wait for each other.
 */
public final class TrustRegion {
    /** A model needs about half the square of the variables in points. */
    public static final int MAX_DIMENSION = 24;

    /** Radii, as parts of the ranges. */
    private static final double FIRST_RADIUS = 0.2;

    private static final double LAST_RADIUS = 1e-9;

    /** The neighbours are sought among so many of the latest points. */
    private static final int RECENT = 600;

    /** A step is poor or good if it gains less or more than this part of what the model has promised. */
    private static final double POOR = 0.1;

    private static final double GOOD = 0.7;

    /** The points of a model for each of its terms. Those of a batch lie less well, so it takes more of them. */
    private static final double POINTS = 1.2;

    private static final double POINTS_WITH_WORKERS = 2.5;

    /**
     * The region takes on a new shape within about this part of a model's terms in points, but no faster than the
     * second.
     */
    private static final double RESHAPING = 0.4;

    private static final double FASTEST_RESHAPING = 0.3;

    /** Spare points lie this part of the step ahead, and this part of the radius aside. */
    private static final double AHEAD = 0.7;

    private static final double ASIDE = 0.6;

    private final Context context;
    private final Subspace view;
    private final int n;
    private final Region region;
    private double[][] hessian;
    private @Nullable Steps last;
    private double unit = Double.NaN;
    private boolean failed;
    private int spent;

    public TrustRegion(Context context, Subspace view) {
        this.context = context;
        this.view = view;
        this.n = view.dimension();
        this.region = new Region(n, FIRST_RADIUS);
        this.hessian = new double[n][n];
    }

    /** Returns how many points it has asked for. */
    public int spent() {
        return spent;
    }

    /** Returns the radius, which begins anew when the best point has moved far away. */
    public double radius() {
        Solution best = context.archive().best();
        double jump = last == null || best == null || best.equals(last.from) ? 0 : region.length(last.to(best));
        return jump > 10 * Math.max(region.radius, 1e-5) ? Math.min(FIRST_RADIUS / 2, jump / 3) : region.radius;
    }

    public boolean hasConverged() {
        return radius() < LAST_RADIUS;
    }

    /** Returns its estimate of the Hessian, made positive definite, or null if it has none. */
    public double @Nullable [][] curvature() {
        if (spent < 2 * n || Double.isNaN(unit)) {
            return null;
        }
        double[][] curvature = Matrices.transformed(
                Matrices.absolute(Matrices.transformed(hessian, region::gradientToBall), 1e-3),
                region::gradientFromBall);
        Arrays.stream(curvature).forEach(row -> Numbers.scale(row, unit));
        return curvature;
    }

    /** Returns the next points, as a strategy of one batch. There must be a best solution with a finite cost. */
    public Strategy batch() {
        return Strategy.once(this::plan);
    }

    private Strategy.Batch plan(int wanted) {
        Solution best = requireNonNull(context.archive().best());
        region.radius = radius();
        boolean isFirst = last == null;
        last = stepsFrom(best);
        int count = (int) ((context.workers() > 1 ? POINTS_WITH_WORKERS : POINTS) * terms()) + 2;
        LocalModel model = LocalModel.fit(last, region, neighbours(best), count, hessian);
        if (model == null) {
            hessian = new double[n][n];
            return shrink(0.5);
        }
        hessian = model.hessian;
        // The first points lie far apart, so their model may be trusted further.
        double[] step = model.lowest(isFirst ? 3 * region.radius : region.radius);
        boolean useless = isUseless(model, step, best);
        if (wanted == 1 && (failed || useless) && !model.isPoised()) {
            return inform(model);
        }
        return useless && (wanted == 1 || model.isPoised()) ? shrink(0.2) : attempt(model, step, wanted, isFirst);
    }

    private Steps stepsFrom(Solution best) {
        unit = Double.isNaN(unit) ? context.archive().usualRise() : unit;
        return new Steps(view, best, Double.isNaN(unit) ? 1 : unit);
    }

    private boolean isUseless(LocalModel model, double[] step, Solution best) {
        return !(model.promise(step) > 10 * Math.ulp(best.cost()) / unit) || isKnown(model.steps.end(step));
    }

    /** A failed step may be the fault of points that leave a slope open, so the next one fixes that. */
    private Strategy.Batch inform(LocalModel model) {
        failed = false;
        double[] x = model.steps.end(model.mostInformative());
        spent++;
        return isKnown(x) ? shrink(0.5) : new Strategy.Batch(List.of(x), solutions -> {});
    }

    private int terms() {
        return n * (n + 3) / 2;
    }

    private List<Solution> neighbours(Solution best) {
        List<Solution> all = context.archive().samples();
        return all.subList(Math.max(0, all.size() - RECENT), all.size()).stream()
                .filter(context.archive().ordinary())
                .filter(other -> view.sharesTheRest(other.x(), best.x()))
                .toList();
    }

    private boolean isKnown(double[] x) {
        return context.archive().known(context.space().nearest(x)) != null;
    }

    private Strategy.Batch shrink(double factor) {
        region.radius *= factor;
        return new Strategy.Batch(List.of(), none -> {});
    }

    /** Spare workers try a longer and a shorter step, and sample the ground ahead for the next model. */
    private Strategy.Batch attempt(LocalModel model, double[] step, int wanted, boolean isFirst) {
        double radius = region.radius;
        double length = region.length(step);
        List<double[]> steps = new ArrayList<>(List.of(step));
        if (wanted > 3) {
            steps.addAll(List.of(model.lowest(2.5 * radius), model.lowest(0.4 * length + Double.MIN_NORMAL)));
        }
        while (steps.size() < wanted) {
            double[] z = DoubleStream.generate(context.random()::nextGaussian)
                    .limit(n)
                    .toArray();
            Numbers.scale(z, ASIDE / Math.sqrt(Numbers.dot(z, z)));
            steps.add(region.fromBall(z));
            Numbers.addScaled(steps.get(steps.size() - 1), AHEAD, step);
        }
        spent += steps.size();
        reshape(model, steps.size(), isFirst);
        double promise = model.promise(step);
        return new Strategy.Batch(steps.stream().map(model.steps::end).toList(), solutions -> {
            double ratio = -model.steps.riseTo(solutions.get(0)) / promise;
            double next = nextRadius(ratio, radius, length, model.isPoised());
            failed = !(ratio > POOR);
            // Batches that are under way side by side each have half a say.
            region.radius = Math.min(1, context.workers() > 1 ? Math.sqrt(region.radius * next) : next);
        });
    }

    /**
     * The first model knows little but the curvature along the axes, whose root is a cautious guess at their scales.
     */
    private void reshape(LocalModel model, int points, boolean isFirst) {
        double[][] curvature = model.curvature();
        if (isFirst) {
            double[][] scales = new double[n][n];
            IntStream.range(0, n)
                    .forEach(i -> scales[i][i] = Math.sqrt(Math.abs(hessian[i][i]) + 1e-4 * curvature[i][i]));
            region.follow(scales, 1);
        }
        region.follow(curvature, Math.min(FASTEST_RESHAPING, points / (RESHAPING * terms())));
    }

    /** Powell's rule, except that a failure of a model that is not poised is hardly held against the radius. */
    private static double nextRadius(double ratio, double radius, double length, boolean poised) {
        if (ratio > POOR) {
            return Math.max(0.5 * radius, ratio > GOOD ? 2 * length : length);
        }
        return poised ? Math.max(0.25 * radius, 0.5 * length) : Math.max(0.8 * radius, 0.5 * length);
    }
}
