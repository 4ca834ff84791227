package org.multimodal.benchmarks.everyday;

import java.util.random.RandomGenerator;

/**
 * Simulated annealing that knows only the kind of the genes. It draws three kinds of move by their recent gains, and
 * steers its temperature so that the share of accepted rises falls from 1% to 0.02%.
 *
 * @param <X> the genes as an array
 */
final class TextbookAnnealing<X> {
    private static final Encoding.Move[] MOVES = Encoding.Move.values();
    private static final double FIRST_ACCEPTANCE = 0.01;
    private static final double LAST_ACCEPTANCE = 0.0002;

    /** The share of the moves that are drawn evenly, so that a kind which starts to pay is noticed. */
    private static final double EVEN_SHARE = 0.2;

    /** A kind of move is judged by about so many of its last uses. */
    private static final double MEMORY = 80;

    /** The least of so many rises, which are all refused, gives the first temperature its scale. */
    private static final int FIRST_RISES = 50;

    /** A smaller rise, as a part of the cost, comes from rounding, and would drag the temperature to nothing. */
    private static final double ROUNDING = 1e-12;

    private final Attempt<X> attempt;
    private final RandomGenerator random;
    private final double[] gains = new double[MOVES.length];
    private final double steering;
    private double temperature = Double.POSITIVE_INFINITY;
    private long rises;

    TextbookAnnealing(Attempt<X> attempt) {
        this.attempt = attempt;
        random = attempt.random();
        // A short run sees few accepted rises, and must react more to each.
        steering = Math.min(1, 60 / Math.sqrt((double) attempt.budget()));
    }

    void run() {
        X point = attempt.encoding().sample(random);
        double cost = attempt.cost(point);
        while (!attempt.isOver()) {
            int move = drawMove();
            X next = attempt.encoding().neighbour(point, MOVES[move], random);
            double nextCost = attempt.cost(next);
            gains[move] += (Math.max(0, cost - nextCost) - gains[move]) / MEMORY;
            if (nextCost - cost <= ROUNDING * Math.abs(cost) || acceptsRise(nextCost - cost)) {
                point = next;
                cost = nextCost;
            }
        }
    }

    private int drawMove() {
        double total = gains[0] + gains[1] + gains[2];
        if (total < Double.MIN_NORMAL || random.nextDouble() < EVEN_SHARE) {
            return random.nextInt(MOVES.length);
        }
        double draw = random.nextDouble() * total;
        if (draw < gains[0]) {
            return 0;
        }
        return draw < gains[0] + gains[1] ? 1 : 2;
    }

    private boolean acceptsRise(double rise) {
        if (rises++ < FIRST_RISES) {
            temperature = Math.min(temperature, rise / -Math.log(FIRST_ACCEPTANCE));
            return false;
        }
        double wanted = FIRST_ACCEPTANCE * Math.pow(LAST_ACCEPTANCE / FIRST_ACCEPTANCE, attempt.progress());
        double chance = Math.exp(-rise / temperature);
        temperature *= Math.exp(steering * (wanted - chance));
        return random.nextDouble() < chance;
    }
}
