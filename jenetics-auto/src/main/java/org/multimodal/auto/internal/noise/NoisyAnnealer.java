package org.multimodal.auto.internal.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.annealing.Moves;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.util.Numbers;

/**
 * Annealing under noise. The mean of k draws with deviation s heats a walk like a temperature of s / sqrt(k) (Ball,
 * Fink and Bowler, 2003), so the walk cools by repeating more. A neighbour is drawn again only while it is still ahead.
 */
final class NoisyAnnealer<C extends Comparable<? super C>> implements Seeker {
    /** The temperature is steered so that the share of accepted moves falls between these. */
    private static final double FIRST_SHARE = 0.06;

    private static final double LAST_SHARE = 0.001;
    private static final double RATE = 0.05;

    /** A neighbour is dropped when it is so many standard errors behind. */
    private static final double BEHIND = 0.5;

    /** The current point is drawn again with this probability in each step. */
    private static final double REFRESH = 0.15;

    private final Sampler<?, C> sampler;
    private final RandomGenerator random;
    private final Moves moves;
    private final long plan;
    private final List<Rival> rivals = new ArrayList<>();
    private long[] current;
    private Mean<C> standing = new Mean<>();
    private double temperature = Double.NaN;
    private double variance;
    private long samples;
    private long spent;

    private final class Rival {
        private final Moves.Neighbour neighbour;
        private final long[] values;
        private final double threshold;
        private final Mean<C> mean = new Mean<>();

        Rival(Moves.Neighbour neighbour, long[] values) {
            this.neighbour = neighbour;
            this.values = values;
            this.threshold = Double.isNaN(temperature) ? 0 : temperature * random.nextExponential();
        }
    }

    /** Starts a walk that cools within so many evaluations. */
    NoisyAnnealer(Sampler<?, C> sampler, long[] start, long plan) {
        this.sampler = sampler;
        this.random = sampler.run().random();
        this.moves = new Moves(sampler.layout(), random);
        this.plan = plan;
        this.current = start;
    }

    @Override
    public void step() {
        int width = sampler.run().workers();
        for (int k = 0; k < 3 * width && rivals.size() < width; k++) {
            Moves.Neighbour neighbour = moves.from(current);
            long[] values = sampler.admit(neighbour.values());
            if (values != null) {
                rivals.add(new Rival(neighbour, values));
            }
        }
        List<long @Nullable []> batch = new ArrayList<>();
        rivals.forEach(rival -> batch.add(rival.values));
        if (standing.count() < repeats() || random.nextDouble() < REFRESH) {
            batch.add(sampler.admit(current));
        }
        List<@Nullable C> draws = sampler.draw(batch);
        spent += Math.max(1, batch.size());
        if (draws.size() > rivals.size()) {
            add(standing, draws.get(rivals.size()));
        }
        judge(draws);
    }

    /** A draw's distance from the mean of its point's earlier ones tells the size of the noise. */
    private void add(Mean<C> mean, @Nullable C draw) {
        if (draw == null) {
            return;
        }
        if (mean.count() > 1 && !Terms.isInfeasible(draw) && !Terms.isInfeasible(mean.value())) {
            double offset = sampler.run().ranking().cost(draw) - cost(mean);
            variance += Double.isFinite(offset)
                    ? (Math.min(offset * offset, variance > 0 ? 25 * variance : Double.MAX_VALUE) - variance)
                            / Math.min(200, ++samples)
                    : 0;
        }
        mean.add(draw);
    }

    private double cost(Mean<C> mean) {
        return mean.count() == 0
                ? Double.POSITIVE_INFINITY
                : mean.cost(sampler.run().ranking());
    }

    private int repeats() {
        return (int) Numbers.clamp(temperature > 0 ? variance / (temperature * temperature) : 1, 1, 2 + plan / 150.0);
    }

    private void judge(List<@Nullable C> draws) {
        Rival winner = null;
        List<Rival> open = new ArrayList<>();
        for (int k = 0; k < rivals.size(); k++) {
            Rival rival = rivals.get(k);
            add(rival.mean, draws.get(k));
            double rise = cost(rival.mean) - cost(standing);
            boolean ripe = rival.mean.count() >= repeats();
            if (draws.get(k) == null
                    || rise > rival.threshold + (ripe ? 0 : BEHIND * Math.sqrt(variance / rival.mean.count()))) {
                steer(rival, rise, false);
            } else if (!ripe) {
                open.add(rival);
            } else {
                steer(rival, rise, true);
                winner = winner == null || cost(rival.mean) < cost(winner.mean) ? rival : winner;
            }
        }
        rivals.clear();
        if (winner == null) {
            rivals.addAll(open);
            return;
        }
        // The draws that have chosen it flatter it.
        current = winner.values;
        standing = repeats() == 1 && variance < 0.1 * temperature * temperature ? winner.mean : new Mean<>();
    }

    private void steer(Rival rival, double rise, boolean accepted) {
        rival.neighbour.gained().accept(accepted && rise < 0);
        if (Double.isNaN(temperature)) {
            temperature = rise > 0 && rise < 1e30 ? rise / 4 : temperature;
            return;
        }
        double share = FIRST_SHARE * Math.pow(LAST_SHARE / FIRST_SHARE, Math.min(1, (double) spent / plan));
        boolean isClearGain = rise < -2 * Math.sqrt(variance / Math.max(1, rival.mean.count()));
        temperature *= !accepted ? 1 + RATE * share : isClearGain || rise == 0 ? 1 : 1 - RATE;
    }

    @Override
    public long[] proposal() {
        return current;
    }

    @Override
    public boolean hasSettled() {
        return spent >= plan;
    }
}
