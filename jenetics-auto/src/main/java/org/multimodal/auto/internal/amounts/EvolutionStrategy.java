package org.multimodal.auto.internal.amounts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.cma.Cma;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Weights;

/**
 * An evolution strategy whose time and memory are linear in the variables. Its draws are mirrored (Auger, Brockhoff and
 * Hansen, 2011), its step size follows the cumulated path, and it learns a scale for each variable as a natural
 * evolution strategy does (Schaul, Glasmachers and Schmidhuber, 2011). Lengths are parts of the ranges.
 */
final class EvolutionStrategy {
    /** The scales learn at this rate over the root of n. Rates from 0.5 to 1 did alike on the everyday problems. */
    private static final double SCALE_RATE = 0.7;

    private static final double FIRST_SIGMA = 0.1;

    /** Longer steps find only corners. */
    private static final double GREATEST_SIGMA = 0.3;

    /** The mean may lie so many deviations outside the box, so that a variable can rest on its bound in most draws. */
    private static final double OUTSIDE = 3;

    private final Context context;
    private final Subspace view;
    private final Box box;
    private final int n;
    private final double[] mean;
    private final double[] pSigma;
    private final double[] scales;
    private double sigma = FIRST_SIGMA;
    private int generation;

    /** The best solution of the run after the last generation. */
    private @Nullable Solution seen;

    /** Starts at the best known point, or else in the middle half of the box. The very centre may be a saddle. */
    EvolutionStrategy(Context context, Subspace view) {
        this.context = context;
        this.view = view;
        this.box = view.cells();
        this.n = view.dimension();
        this.mean = context.random().doubles(n, 0.25, 0.75).toArray();
        this.pSigma = new double[n];
        this.scales = new double[n];
        Arrays.fill(scales, 1);
    }

    /** Returns the next generation, as a strategy of one batch. */
    Strategy generation() {
        return Strategy.once(this::draw);
    }

    private Strategy.Batch draw(int wanted) {
        follow(context.archive().best());
        double[] base = context.bestOrDrawn();
        double[][] z = new double[Math.max(Cma.usualSize(n) + 1, wanted) / 2][n];
        List<double[]> points = new ArrayList<>();
        for (double[] normal : z) {
            Arrays.setAll(normal, i -> context.random().nextGaussian());
            points.add(point(sigma, normal, base));
            points.add(point(-sigma, normal, base));
        }
        // With many variables every draw is worse than the mean.
        points.add(point(0, mean, base));
        return new Strategy.Batch(points, solutions -> update(z, Solution.costs(solutions.subList(0, 2 * z.length))));
    }

    /** Makes the step by which another strategy has improved the best solution, so that their gains add up. */
    private void follow(@Nullable Solution best) {
        if (best != null && !best.equals(seen)) {
            double[] to = view.project(best.x());
            double[] from = seen == null ? null : view.project(seen.x());
            Arrays.setAll(
                    mean,
                    i -> from == null
                            ? (to[i] - box.min(i)) / box.width(i)
                            : mean[i] + (to[i] - from[i]) / box.width(i));
        }
    }

    private double[] point(double step, double[] z, double[] base) {
        double[] u = new double[n];
        Arrays.setAll(u, i -> box.min(i) + box.width(i) * Numbers.clamp(mean[i] + step * scales[i] * z[i], 0, 1));
        return view.lift(u, base);
    }

    private void update(double[][] z, double[] costs) {
        seen = context.archive().best();
        int[] order = Numbers.order(costs);
        Weights weights = new Weights(z.length);
        // For each pair: the weight of its direction, and how much better both draws are than the others.
        double[] along = new double[z.length];
        double[] even = new double[z.length];
        for (int rank = 0; rank < z.length; rank++) {
            along[order[rank] / 2] += order[rank] % 2 == 0 ? weights.get(rank) : -weights.get(rank);
            even[order[rank] / 2] += weights.get(rank);
            even[order[order.length - 1 - rank] / 2] -= weights.get(rank);
        }
        double[] step = new double[n];
        for (int k = 0; k < z.length; k++) {
            Numbers.addScaled(step, along[k], z[k]);
        }
        Arrays.setAll(mean, i -> {
            double margin = OUTSIDE * sigma * scales[i];
            return Numbers.clamp(mean[i] + sigma * scales[i] * step[i], -margin, 1 + margin);
        });
        adaptScales(z, even);
        Numbers.scale(step, 1 / Math.sqrt(Numbers.dot(along, along)));
        adaptSigma(step, order.length, costs[order[0]] == costs[order[order.length * 3 / 4]]);
    }

    /** The logarithms of the scales also decay, or chance alone would drive them apart. */
    private void adaptScales(double[][] z, double[] even) {
        double rate = SCALE_RATE / Math.sqrt(n);
        for (int i = 0; i < n; i++) {
            double gradient = 0;
            for (int k = 0; k < z.length; k++) {
                gradient += even[k] * z[k][i] * z[k][i];
            }
            scales[i] = Math.exp((1 - 2 * rate * rate) * Math.log(scales[i]) + rate * gradient);
        }
    }

    /** The step is standard normal under random selection. On a plateau there is no selection, and sigma grows. */
    private void adaptSigma(double[] step, int lambda, boolean flat) {
        double cSigma = 2.0 * lambda / (n + 2.0 * lambda);
        Numbers.scale(pSigma, 1 - cSigma);
        Numbers.addScaled(pSigma, Math.sqrt(cSigma * (2 - cSigma)), step);
        double expected = 1 - Math.pow(1 - cSigma, 2.0 * ++generation);
        double change = flat ? 2 : Math.exp(cSigma / 2 * (Numbers.dot(pSigma, pSigma) / n - expected));
        sigma = Math.min(GREATEST_SIGMA, sigma * change);
    }
}
