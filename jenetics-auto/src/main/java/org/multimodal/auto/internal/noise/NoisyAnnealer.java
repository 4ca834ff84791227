package org.multimodal.auto.internal.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.auto.internal.annealing.Moves;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;

/**
 * Annealing under noise. The mean of k draws with deviation s heats a walk like a temperature of s / sqrt(k) (Ball,
 * Fink and Bowler, 2003), so the walk cools by repeating more. A neighbour is drawn again only while it is still ahead.
 */
final class NoisyAnnealer extends NoisyStrategy {
    /** The temperature is steered so that the share of accepted moves falls between these. */
    private static final double FIRST_SHARE = 0.06;

    private static final double LAST_SHARE = 0.001;
    private static final double RATE = 0.05;

    /** A neighbour is dropped when it is so many standard errors behind. */
    private static final double BEHIND = 0.5;

    /** The current point is drawn again with this probability in each step. */
    private static final double REFRESH = 0.15;

    private final Ranking ranking;
    private final RandomGenerator random;
    private final Moves moves;
    private final long plan;
    private final List<Rival> rivals = new ArrayList<>();
    private double[] current;
    private Mean<Object> standing = new Mean<>();
    private double temperature = Double.NaN;
    private double variance;
    private long samples;
    private long spent;

    private final class Rival {
        private final Moves.Neighbour neighbour;
        private double[] values;
        private final double threshold;
        private final Mean<Object> mean = new Mean<>();

        Rival(Moves.Neighbour neighbour) {
            this.neighbour = neighbour;
            this.values = neighbour.values();
            this.threshold = Double.isNaN(temperature) ? 0 : temperature * random.nextExponential();
        }
    }

    /** Starts a walk that cools within so many evaluations. */
    NoisyAnnealer(Context context, Ranking ranking, double[] start, long plan) {
        this.ranking = ranking;
        this.random = context.random();
        this.moves = new Moves(context.space(), random);
        this.plan = plan;
        this.current = start;
    }

    @Override
    protected void iterate(int wanted) {
        while (rivals.size() < wanted) {
            rivals.add(new Rival(moves.from(current)));
        }
        List<double[]> batch = new ArrayList<>();
        rivals.forEach(rival -> batch.add(rival.values));
        if (standing.count() < repeats() || random.nextDouble() < REFRESH) {
            batch.add(current);
        }
        evaluate(batch, draws -> {
            spent += draws.size();
            if (draws.size() > rivals.size()) {
                add(standing, draws.get(rivals.size()));
            }
            judge(draws);
        });
    }

    /** A draw's distance from the mean of its point's earlier ones tells the size of the noise. */
    private void add(Mean<Object> mean, Solution draw) {
        if (!draw.isValid()) {
            return;
        }
        if (mean.count() > 1 && draw.isFeasible() && !Terms.isInfeasible(mean.value())) {
            double offset = draw.cost() - cost(mean);
            variance += Double.isFinite(offset)
                    ? (Math.min(offset * offset, variance > 0 ? 25 * variance : Double.MAX_VALUE) - variance)
                            / Math.min(200, ++samples)
                    : 0;
        }
        mean.add(draw.fitness());
    }

    private double cost(Mean<Object> mean) {
        return mean.count() == 0 ? Double.POSITIVE_INFINITY : mean.cost(ranking);
    }

    private int repeats() {
        return (int) Numbers.clamp(temperature > 0 ? variance / (temperature * temperature) : 1, 1, 2 + plan / 150.0);
    }

    private void judge(List<Solution> draws) {
        Rival winner = null;
        List<Rival> open = new ArrayList<>();
        for (int k = 0; k < rivals.size(); k++) {
            Rival rival = rivals.get(k);
            add(rival.mean, draws.get(k));
            rival.values = draws.get(k).x();
            double rise = cost(rival.mean) - cost(standing);
            boolean ripe = rival.mean.count() >= repeats();
            if (!draws.get(k).isValid()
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
    double[] proposal() {
        return current;
    }

    @Override
    boolean hasSettled() {
        return spent >= plan;
    }
}
