package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;

/**
 * Tells whether whole numbers are amounts or labels. For an amount, a step of one changes the fitness less than a far
 * value does. For a label, it does so half of the time at most.
 */
final class StepTest extends Iterative {
    /** Labels win so often before they have lost so often with a chance of 0.6%, and are found out in 6 pairs. */
    private static final int WINS = 12;

    private static final int LOSSES = 3;

    private final Context context;
    private final int[] wholes;
    private int wins;
    private int losses;
    private int pairs;

    StepTest(Context context, int[] wholes) {
        this.context = context;
        this.wholes = wholes;
    }

    @Override
    protected void iterate(int wanted) {
        Solution base = requireNonNull(context.archive().best());
        int i = wholes[context.random().nextInt(wholes.length)];
        Variable variable = context.space().variable(i);
        boolean up = variable.part(base.x()[i]) < 0.5;
        double[] near = base.x().clone();
        double[] far = base.x().clone();
        near[i] += up ? 1 : -1;
        far[i] = up ? variable.max() : variable.min();
        evaluate(List.of(near, far), met -> {
            double small = Math.abs(met.get(0).cost() - base.cost());
            double large = Math.abs(met.get(1).cost() - base.cost());
            pairs++;
            wins += small < large ? 1 : 0;
            losses += near[i] != far[i] && small > 0 && small >= large ? 1 : 0;
        });
    }

    boolean hasFoundAmounts() {
        return wins == WINS;
    }

    @Override
    public boolean isOver() {
        return wins == WINS || losses == LOSSES || pairs == 3 * WINS;
    }
}
