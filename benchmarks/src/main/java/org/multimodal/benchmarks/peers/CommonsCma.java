package org.multimodal.benchmarks.peers;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.common.Box;

/** Commons Math's CMA-ES at its documented settings, restarted at a uniform point until the trial is over. */
public final class CommonsCma {
    /** The documentation asks for about a third of the range. */
    private static final double FIRST_STEP = 0.3;

    private CommonsCma() {}

    /** The population grows by the given factor with each restart. */
    public static void solve(Trial trial, int growth) {
        SplittableRandom random = new SplittableRandom(trial.seed());
        int size = 4 + (int) (3 * Math.log(trial.problem().dimension()));
        while (!trial.isOver()) {
            descend(trial, size, random);
            size *= growth;
        }
    }

    private static void descend(Trial trial, int size, SplittableRandom random) {
        Box domain = trial.problem().domain();
        new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 0, new MersenneTwister(random.nextLong()), false, null)
                .optimize(
                        new MaxEval(Integer.MAX_VALUE),
                        new ObjectiveFunction(x -> value(trial, x)),
                        GoalType.MINIMIZE,
                        new InitialGuess(domain.sample(random)),
                        new SimpleBounds(each(domain, domain::min), each(domain, domain::max)),
                        new CMAESOptimizer.Sigma(each(domain, i -> FIRST_STEP * domain.width(i))),
                        new CMAESOptimizer.PopulationSize(size));
    }

    static double value(Trial trial, double[] x) {
        // The optimiser catches this, and returns.
        if (trial.isOver()) {
            throw new TooManyEvaluationsException(trial.evaluations());
        }
        return trial.applyAsDouble(x);
    }

    static double[] each(Box domain, IntToDoubleFunction value) {
        return IntStream.range(0, domain.dimension()).mapToDouble(value).toArray();
    }
}
