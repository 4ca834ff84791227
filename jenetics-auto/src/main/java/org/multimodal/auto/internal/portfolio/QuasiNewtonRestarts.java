package org.multimodal.auto.internal.portfolio;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.local.QuasiNewton;
import org.multimodal.auto.internal.restart.Attempt;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.util.Numbers;

/** Quick descents: from the best point first, and then from anywhere or from the best point moved. */
final class QuasiNewtonRestarts extends Restarts {
    private static final double PERTURBATION_PROBABILITY = 0.4;

    /** The reach of a perturbation, as a part of the ranges or of the variables. */
    private static final double LEAST_PERTURBATION = 0.1;

    private static final double LEAST_GAIN_FACTOR = 3;
    private static final double GREATEST_GAIN_FACTOR = 100;

    QuasiNewtonRestarts(Archive<?> archive) {
        super(archive);
    }

    @Override
    Attempt launch() {
        Point best = landscape.best();
        List<Point> known = best != null && !hasEndedOne() ? List.of(best) : List.of();
        double[] start = known.isEmpty() ? draw(best) : known.get(0).coordinates();
        Placement placement = Placement.in(landscape.domain()).startingFrom(known);
        Group group = Group.start(landscape, arena -> new QuasiNewton(arena, start), placement);
        return new Attempt(group, Numbers.logUniform(random, LEAST_GAIN_FACTOR, GREATEST_GAIN_FACTOR));
    }

    private double[] draw(@Nullable Point best) {
        return best != null && random.nextDouble() < PERTURBATION_PROBABILITY
                ? perturb(best.coordinates())
                : landscape.domain().sample(random);
    }

    /** Moves all variables a little, or draws a run of them anew: neighbours in a genotype often belong together. */
    private double[] perturb(double[] x) {
        Box domain = landscape.domain();
        double reach = Numbers.logUniform(random, LEAST_PERTURBATION, 1);
        if (random.nextBoolean()) {
            Arrays.setAll(
                    x, i -> Boxes.reflect(x[i] + reach * domain.width(i) * (random.nextDouble() - 0.5), i, domain));
            return x;
        }
        double[] fresh = domain.sample(random);
        int first = random.nextInt(x.length);
        for (int k = 0; k < reach * x.length / 2; k++) {
            int i = (first + k) % x.length;
            x[i] = fresh[i];
        }
        return x;
    }

    /** A descent also stalls at a kink or a step. */
    @Override
    void conclude(Group group) {
        archive.conclude(group, false);
    }
}
