package org.multimodal.rgaatp;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.util.Numbers;

/**
 * Where a sample is drawn. From about five variables on, a uniform one hardly ever beats a climbed optimum, so the
 * others keep a part of what the best point has found.
 */
enum Move {
    /** Uniform in the domain, as in the paper. */
    ANYWHERE,
    /** The best point with all variables moved. */
    AROUND,
    /** The best point with one variable moved. */
    ALONG_AN_AXIS;

    private static final double SHORTEST = 0.01;
    private static final List<Move> MIX = List.of(ANYWHERE, ALONG_AN_AXIS, AROUND, ALONG_AN_AXIS);

    /** Returns the scale of the sample with the given number. */
    static Move mixed(int number) {
        return MIX.get(number % MIX.size());
    }

    /** Draws a sample. Moves are between a hundredth of the range and all of it, uniform in the logarithm. */
    double[] draw(double[] best, Box domain, RandomGenerator random) {
        if (this == ANYWHERE) {
            return domain.sample(random);
        }
        double[] x = best.clone();
        double reach = Numbers.logUniform(random, SHORTEST, 1);
        if (this == AROUND) {
            Arrays.setAll(
                    x, i -> Boxes.reflect(x[i] + reach * domain.width(i) * (random.nextDouble() - 0.5), i, domain));
        } else {
            int axis = random.nextInt(x.length);
            x[axis] =
                    Boxes.reflect(x[axis] + (random.nextBoolean() ? reach : -reach) * domain.width(axis), axis, domain);
        }
        return x;
    }
}
