package org.multimodal.forking;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/** The options of {@link Forking}, checked. Its builder describes them. */
record Options(
        Model model,
        Model childModel,
        @Nullable CubeShape shape,
        boolean movingCubes,
        boolean copyMembers,
        @Nullable Trigger trigger,
        int maxChildren,
        int parentGenerations,
        int childGenerations) {
    private static final double MIN_CUBE_SIZE = 0.03;
    private static final double MAX_CUBE_SIZE = 0.3;

    /** The paper's condition for a fork. */
    record Trigger(int generations, double concentration) {}

    Options {
        if (trigger != null) {
            Require.atLeast("The generations of forkAfter", trigger.generations(), 1);
            Require.probability("The concentration of forkAfter", trigger.concentration());
        }
        Require.atLeast("maxChildren", maxChildren, 1);
        Require.atLeast("The parent's generations of timeShare", parentGenerations, 1);
        Require.atLeast("A child's generations of timeShare", childGenerations, 1);
    }

    /** Returns the shape of the next cube. No one size suits all problems, so by default each is drawn anew. */
    CubeShape nextShape(Box domain, RandomGenerator random) {
        return shape != null ? shape : CubeShape.of(domain, Numbers.logUniform(random, MIN_CUBE_SIZE, MAX_CUBE_SIZE));
    }

    /** Checks that the cubes and the grids of the models can be told apart in double precision. */
    Options requireRepresentableIn(Box domain) {
        CubeShape smallest = shape != null ? shape : CubeShape.of(domain, MIN_CUBE_SIZE);
        for (int i = 0; i < domain.dimension(); i++) {
            double side = Math.min(smallest.sides().get(i), domain.width(i));
            if (model instanceof GrayCode code) {
                requireRepresentable("model", domain.width(i) / Grid.steps(code.bits()), i, domain);
            }
            if (childModel instanceof GrayCode code) {
                requireRepresentable("childModel", side / Grid.steps(code.bits()), i, domain);
            } else if (shape != null) {
                requireRepresentable("the cubes", side, i, domain);
            }
        }
        return this;
    }

    private static void requireRepresentable(String option, double step, int variable, Box domain) {
        double finest = Math.ulp(Math.max(Math.abs(domain.min(variable)), Math.abs(domain.max(variable))));
        if (step < finest) {
            throw new IllegalArgumentException(
                    "The resolution of %s is %s for variable %d, but a double resolves only %s there."
                                    .formatted(option, step, variable, finest)
                            + " Use fewer bits or larger cubes.");
        }
    }
}
