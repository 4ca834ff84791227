package org.multimodal.auto.internal.cma;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A quadratic model of the latest costs, after Hansen's "A Global Surrogate Assisted CMA-ES" (2019). It earns credit by
 * foretelling the order of a whole generation. While that lasts and it has the latest points in their true order, it
 * ranks generations of which only the most promising draws are evaluated.
 */
public final class Surrogate {
    public static final int MAX_DIMENSION = Quadratic.MAX_DIMENSION;

    /** The model is trusted from this Kendall's tau on, over at least so many of the latest points. */
    private static final double TRUSTED = 0.6;

    private static final int JUDGED = 20;

    /** A point's weight fades by e while so many newer ones come, for each term of the model. */
    private static final double MEMORY = 1.5;

    /** From this tau on, a forecast earns more generations to rank, up to a limit. Below the second, it loses most. */
    private static final double GOOD = 0.6;

    private static final double POOR = 0.2;
    private static final int MOST_GRANTED = 30;

    private final int n;
    private final int terms;
    private final CmaDistribution distribution;

    /** The latest first. */
    private final Deque<Sample> samples = new ArrayDeque<>();

    private CmaDistribution.Frame frame;
    private Quadratic model;
    private long count;
    private long countAtRefit;
    private double offset;
    private double unit = 1;

    /** How many more generations it may rank, and how many it was last granted. */
    private int credit;

    private int granted;

    /** A point, its cost, and how far that lay above the best of the latest ones. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sample(long number, double[] x, double cost, double height) {}

    Surrogate(CmaDistribution distribution) {
        this.n = distribution.mean().length;
        this.terms = Quadratic.terms(n);
        this.distribution = distribution;
        this.frame = distribution.frame();
        this.model = new Quadratic(n);
    }

    void add(double[] x, double cost) {
        if (!Double.isFinite(cost)) {
            return;
        }
        double[] latest = DoubleStream.concat(
                        DoubleStream.of(cost), samples.stream().limit(JUDGED).mapToDouble(Sample::cost))
                .sorted()
                .toArray();
        double height = cost - latest[0] + latest[3 * latest.length / 4] - latest[0];
        Sample sample = new Sample(
                count++,
                x.clone(),
                cost,
                height > 0
                        ? height
                        : samples.isEmpty() ? Double.NaN : samples.getFirst().height());
        samples.addFirst(sample);
        if (samples.size() > 2 * terms + JUDGED) {
            samples.removeLast();
        }
        // The frame must keep up with the distribution, or rounding would spoil the fit.
        if (count - countAtRefit >= Math.min(count / 2.0, 1.5 * terms)) {
            refit();
        } else {
            fit(sample);
        }
    }

    private void refit() {
        frame = distribution.frame();
        model = new Quadratic(n);
        countAtRefit = count;
        offset = samples.getFirst().cost();
        unit = samples.getFirst().height();
        samples.forEach(this::fit);
    }

    /** Errors count relative to a point's height, so those from before the search closed in fade too. */
    private void fit(Sample sample) {
        double weight = Math.exp((sample.number() - countAtRefit) / (MEMORY * terms)) * unit / sample.height();
        if (weight > 0 && weight < 1e100) {
            model.add(frame.in(sample.x()), (sample.cost() - offset) / unit, weight);
        }
    }

    /** Tells whether the model has so many of the latest points nearly in their order. */
    boolean isTrusted(int evaluated) {
        if (!hasCredit()) {
            return false;
        }
        List<Sample> latest = samples.stream()
                .limit(Math.max(JUDGED, Math.round(1.2 * evaluated)))
                .toList();
        return samples.size() > Math.max(JUDGED, 2 * n + 1)
                && tau(
                                latest.stream()
                                        .mapToDouble(sample -> predict(sample.x()))
                                        .toArray(),
                                latest.stream().mapToDouble(Sample::cost).toArray())
                        >= TRUSTED;
    }

    /** Notes that it has ranked a generation. */
    void spend() {
        credit--;
    }

    boolean hasCredit() {
        return credit > 0;
    }

    /** Judges the predictions for a whole generation, which were made before any of it was evaluated. */
    void examine(double[] predicted, double[] costs) {
        double tau = tau(predicted, costs);
        granted = tau >= GOOD ? Math.min(MOST_GRANTED, 2 * granted + 5) : tau >= POOR ? granted * 3 / 4 : granted / 4;
        credit = granted;
    }

    /** Returns Kendall's rank correlation. A tie in the true costs counts as no agreement. */
    static double tau(double[] predicted, double[] costs) {
        double sum = 0;
        for (int a = 0; a < costs.length; a++) {
            for (int b = 0; b < a; b++) {
                sum += Double.compare(costs[a], costs[b]) * Double.compare(predicted[a], predicted[b]);
            }
        }
        return 2 * sum / costs.length / (costs.length - 1);
    }

    /** Returns a number that grows with the predicted cost. */
    double predict(double[] x) {
        return model.at(frame.in(x));
    }

    /** Returns the model's lowest point, if it has one. */
    double @Nullable [] bottom() {
        double[] z = model.bottom();
        return z == null || !Arrays.stream(z).allMatch(Double::isFinite) ? null : frame.out(z);
    }
}
