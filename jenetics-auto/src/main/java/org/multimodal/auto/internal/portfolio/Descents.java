package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.local.QuasiNewton;
import org.multimodal.auto.internal.restart.Attempt;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.util.Numbers;

/** Quick descents: from the best guess or the centre first, and then from anywhere or from the best point moved. */
final class Descents extends Restarts {
    private static final double PERTURBATION_PROBABILITY = 0.4;

    /** The reach of a perturbation, as a part of the ranges or of the variables. */
    private static final double LEAST_PERTURBATION = 0.1;

    private static final double LEAST_GAIN_FACTOR = 3;
    private static final double GREATEST_GAIN_FACTOR = 100;

    private static final double TINY = 1e-4;

    private @Nullable Point start;
    private @Nullable QuasiNewton descent;

    Descents(Archive<?> archive, @Nullable Point start) {
        super(archive);
        this.start = start;
    }

    @Override
    Attempt launch() {
        Box domain = landscape.domain();
        Point known = start != null ? start : owesADescent() ? landscape.best() : null;
        start = null;
        boolean opens = ended() == 0 && known == null && landscape.run().place().index() == 0;
        double[] x = known != null ? known.coordinates() : opens ? Boxes.centre(domain) : draw(landscape.best());
        double[] scales = IntStream.range(0, x.length)
                .mapToDouble(i -> known == null ? domain.width(i) : scale(x[i], domain.width(i)))
                .toArray();
        if (ended() == 0 && landscape.run().startPopulation().nonEmpty()) {
            // A stream that is resumed twice from one best point must not take the same steps again.
            Numbers.scale(scales, random.nextDouble(0.9, 1));
        }
        Model model = arena -> descent = new QuasiNewton(arena, x, scales, archive.width(), opens);
        Group group = Group.start(
                landscape,
                model,
                Placement.in(domain).startingFrom(Stream.ofNullable(known).toList()));
        return new Attempt(
                group,
                known != null || opens
                        ? GREATEST_GAIN_FACTOR
                        : Numbers.logUniform(random, LEAST_GAIN_FACTOR, GREATEST_GAIN_FACTOR));
    }

    /** A value that a search has found to be far smaller than its range is its own scale. */
    private static double scale(double value, double range) {
        return value == 0 || Math.abs(value) > TINY * range ? range : Math.max(3 * Math.abs(value), 1e-15 * range);
    }

    /** Tells whether the best point has been found without refinement. */
    boolean owesADescent() {
        return archive.isBestRough();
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

    /** A descent also stalls at a kink or a step, from where CMA-ES may go on. */
    @Override
    void conclude(Group group) {
        QuasiNewton ended = requireNonNull(descent);
        archive.conclude(group, false);
        if (group.leads()) {
            archive.noteDescent(ended.hessian());
        }
    }
}
