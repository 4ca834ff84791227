package org.multimodal.auto.internal.local;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.util.Numbers;

/** Moves single variables of a point by long steps, and then joins all that gain. It is over after that. */
public final class AxisJumps extends Iterative {
    /** As a part of the range. Shorter steps are the job of a descent. */
    private static final double LEAST_STEP = 0.03;

    private final Subspace space;
    private final Solution base;
    private final RandomGenerator random;
    private final Consumer<Boolean> gained;
    private boolean begun;

    /** The consumer is told of each jump whether it has gained. */
    public AxisJumps(Subspace space, Solution base, RandomGenerator random, Consumer<Boolean> gained) {
        this.space = space;
        this.base = base;
        this.random = random;
        this.gained = gained;
    }

    @Override
    protected void iterate(int wanted) {
        begun = true;
        int[] axes = random.ints(Math.max(wanted, Gate.MIN_TASKS), 0, space.dimension())
                .toArray();
        evaluate(Arrays.stream(axes).mapToObj(this::jump).toList(), solutions -> {
            double[] joined = base.x().clone();
            int gains = 0;
            for (int k = 0; k < axes.length; k++) {
                gained.accept(solutions.get(k).isBetterThan(base));
                if (solutions.get(k).isBetterThan(base)) {
                    gains++;
                    joined[axes[k]] = solutions.get(k).x()[axes[k]];
                }
            }
            if (gains > 1) {
                evaluate(joined, solution -> {});
            }
        });
    }

    /** Half of the jumps go anywhere. The others are steps, which may end on a bound. */
    private double[] jump(int i) {
        Box box = space.box();
        double[] x = base.x().clone();
        double stepped = Numbers.clamp(
                x[i] + box.width(i) * Numbers.logUniform(random, LEAST_STEP, 2) * random.nextGaussian(),
                box.min(i),
                box.max(i));
        x[i] = random.nextBoolean() && stepped != x[i] ? stepped : box.min(i) + random.nextDouble() * box.width(i);
        return x;
    }

    @Override
    public boolean isOver() {
        return begun && isBetweenIterations();
    }
}
