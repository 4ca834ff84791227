package org.multimodal.auto.internal.front;

import java.util.List;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;

/** The volume that a kind of strategy has lately added for each evaluation. */
final class Payoff {
    /** Gains lose half of their weight while the evaluations of the run grow by this part. */
    private static final double HALF_LIFE = 0.1;

    private static final double LEAST_EFFORT = 20;

    private final Budget budget;
    private double gain;
    private double effort;
    private long seen;

    Payoff(Budget budget) {
        this.budget = budget;
    }

    private void fade() {
        double factor = Math.pow(
                (seen + LEAST_EFFORT) / (Math.max(seen, budget.spent()) + LEAST_EFFORT), Math.log(2) / HALF_LIFE);
        gain *= factor;
        effort *= factor;
        seen = Math.max(seen, budget.spent());
    }

    double rate() {
        fade();
        return gain / (effort + LEAST_EFFORT);
    }

    /** Returns a strategy whose gains count here. */
    Strategy counting(Strategy strategy, FrontArchive front) {
        return new Strategy() {
            @Override
            public List<double[]> ask(int wanted) {
                return strategy.ask(wanted);
            }

            @Override
            public void tell(List<Solution> solutions) {
                strategy.tell(solutions);
                fade();
                gain += front.gainOf(solutions);
                effort += solutions.size();
            }

            @Override
            public boolean isOver() {
                return strategy.isOver();
            }
        };
    }
}
