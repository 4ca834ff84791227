package org.multimodal.auto.internal.mixed;

import java.util.ArrayList;
import java.util.List;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Strategy;

/** A strategy in the portfolio: its candidates that wait for a batch, and its claim to the evaluations. */
final class Turn {
    final Strategy strategy;

    /** Its usual share, relative to the others'. */
    final double weight;

    private final List<Solution> solutions = new ArrayList<>();
    private List<long[]> candidates = List.of();
    private int taken;
    private double gains;
    private double effort;

    /** When it is next due, in evaluations of the whole portfolio. */
    double due;

    Turn(Strategy strategy, double weight) {
        this.strategy = strategy;
        this.weight = weight;
    }

    /** Returns up to so many candidates. The strategy is asked for more once it has been told of all before. */
    List<long[]> take(int most, int wanted) {
        if (taken == candidates.size()) {
            candidates = strategy.ask(wanted);
            taken = 0;
        }
        int from = taken;
        taken = (int) Math.min(candidates.size(), (long) taken + most);
        return candidates.subList(from, taken);
    }

    void give(List<Solution> some) {
        solutions.addAll(some);
        if (solutions.size() == candidates.size()) {
            strategy.tell(List.copyOf(solutions));
            solutions.clear();
        }
    }

    void record(double spent, boolean gained) {
        effort += spent;
        gains += gained ? 1 : 0;
    }

    void fade(double factor) {
        gains *= factor;
        effort *= factor;
    }

    /** Returns how often it has lately found a new best, for each evaluation. */
    double rate() {
        return gains / (effort + 20);
    }
}
