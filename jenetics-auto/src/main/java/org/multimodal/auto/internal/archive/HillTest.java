package org.multimodal.auto.internal.archive;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;

/**
 * Looks for a hill on the straight way from one point to each of some others (Ursem, "Multinational Evolutionary
 * Algorithms", 1999).
 */
final class HillTest extends Iterative {
    /** Parts of the way. They lie off the simple fractions, where evenly spaced optima would be. */
    private static final double[] STOPS = {0.512, 0.679, 0.346, 0.846, 0.179};

    private final Solution from;
    private final Deque<Solution> others;
    private final Consumer<Boolean> verdict;
    private int stop;
    private boolean over;

    /** The verdict is whether there is a hill on every way. */
    HillTest(Solution from, List<Solution> others, Consumer<Boolean> verdict) {
        this.from = from;
        this.others = new ArrayDeque<>(others);
        this.verdict = verdict;
    }

    @Override
    protected void iterate(int wanted) {
        if (others.isEmpty() || stop == STOPS.length) {
            over = true;
            verdict.accept(others.isEmpty());
            return;
        }
        Solution to = others.element();
        double[] x = new double[from.x().length];
        Arrays.setAll(x, i -> from.x()[i] + STOPS[stop] * (to.x()[i] - from.x()[i]));
        double rounding = Math.abs(from.cost() - to.cost()) + 16 * Math.ulp(from.cost());
        evaluate(x, between -> {
            if (between.cost() <= Math.max(from.cost(), to.cost()) + rounding) {
                stop++;
            } else {
                others.remove();
                stop = 0;
            }
        });
    }

    @Override
    public boolean isOver() {
        return over;
    }
}
