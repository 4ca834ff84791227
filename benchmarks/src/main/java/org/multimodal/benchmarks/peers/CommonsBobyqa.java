package org.multimodal.benchmarks.peers;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;

/** Commons Math's BOBYQA with 2n + 1 points, from the centre first and then from anywhere. */
public final class CommonsBobyqa {
    private static final double FIRST_RADIUS = 0.2;
    private static final double LAST_RADIUS = 1e-11;

    private CommonsBobyqa() {}

    public static void solve(Trial trial) {
        Box domain = trial.problem().domain();
        SplittableRandom random = new SplittableRandom(trial.seed());
        double width =
                Arrays.stream(CommonsCma.each(domain, domain::width)).min().orElseThrow();
        for (double[] start = Boxes.centre(domain); !trial.isOver(); start = domain.sample(random)) {
            try {
                new BOBYQAOptimizer(2 * start.length + 1, FIRST_RADIUS * width, LAST_RADIUS * width)
                        .optimize(
                                new MaxEval(Integer.MAX_VALUE),
                                new ObjectiveFunction(x -> CommonsCma.value(trial, x)),
                                GoalType.MINIMIZE,
                                new InitialGuess(start),
                                new SimpleBounds(
                                        CommonsCma.each(domain, domain::min), CommonsCma.each(domain, domain::max)));
            } catch (MathIllegalStateException ended) {
                // The trial is over, or rounding has spoilt the model.
            }
        }
    }
}
