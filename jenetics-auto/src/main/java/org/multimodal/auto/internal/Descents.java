package org.multimodal.auto.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.Boxes;
import org.multimodal.common.internal.Group;
import org.multimodal.common.internal.Numbers;
import org.multimodal.common.internal.Site;

/** Quick descents: from the best point first, and then from anywhere or from the best point moved. */
final class Descents extends Restarts {
    private static final double HOP_PROBABILITY = 0.4;

    /** The reach of a hop, as a part of the ranges or of the variables. */
    private static final double SHORTEST_HOP = 0.1;

    private static final double LEAST_PROSPECT = 3;
    private static final double GREATEST_PROSPECT = 100;

    Descents(Findings<?> findings) {
        super(findings);
    }

    @Override
    Attempt launch() {
        Point best = landscape.best();
        List<Point> known = best != null && !hasEndedOne() ? List.of(best) : List.of();
        double[] start = known.isEmpty() ? draw(best) : known.get(0).coordinates();
        Site site = Site.in(landscape.domain()).startingFrom(known);
        Group group = Group.start(landscape, arena -> new Descent(arena, start), site);
        return new Attempt(group, Numbers.logUniform(random, LEAST_PROSPECT, GREATEST_PROSPECT));
    }

    private double[] draw(@Nullable Point best) {
        return best != null && random.nextDouble() < HOP_PROBABILITY
                ? hop(best.coordinates())
                : landscape.domain().sample(random);
    }

    /** Moves all variables a little, or draws a run of them anew: neighbours in a genotype often belong together. */
    private double[] hop(double[] x) {
        Box domain = landscape.domain();
        double reach = Numbers.logUniform(random, SHORTEST_HOP, 1);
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
        findings.conclude(group, false);
    }
}
