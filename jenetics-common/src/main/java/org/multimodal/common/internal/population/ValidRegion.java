package org.multimodal.common.internal.population;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.internal.evaluation.SearchContext;
import org.multimodal.common.internal.geometry.Coordinates;
import org.multimodal.common.internal.geometry.Topology;
import org.multimodal.common.internal.util.Numbers;

/**
 * Finds valid points where a constraint leaves few and its own repair does not help. A test is cheap, so it makes many:
 * over the whole domain, and on a walk from a known valid point towards the candidate.
 */
final class ValidRegion<G extends Gene<?, G>> {

    private static final int REMEMBERED = 48;

    /** The most draws from the whole domain for each candidate. They find other parts of the region. */
    private static final int DRAWS = 200;

    private static final int OWN_DRAW_EVERY = 50;
    private static final int MAX_DIRECTIONS = 100;

    /** A step that leaves the region is tried again so often, each time at a quarter of its length. */
    private static final int RETRIES = 10;

    private final SearchContext<G, ?> context;
    private final Coordinates<G> encoding;
    private final Box domain;
    private final Topology walls;
    private final RandomGenerator random;

    /** The latest valid points: those that the search has used, and those that were drawn anywhere. */
    private final List<double[]> used = new ArrayList<>();

    private final List<double[]> drawn = new ArrayList<>();

    private long draws;

    ValidRegion(SearchContext<G, ?> context, Coordinates<G> encoding) {
        this.context = context;
        this.encoding = encoding;
        this.domain = encoding.domain();
        this.walls = new Topology(domain, false);
        this.random = context.random();
    }

    /** Notes a valid point that the search has come by itself. */
    void note(Genotype<G> valid) {
        remember(used, encoding.decode(valid));
    }

    /** Returns a new valid and allowed point near an invalid one, or null if none was found. */
    double @Nullable [] near(double[] candidate, Predicate<double[]> allowed) {
        Phenotype<G, ?> best = context.ledger().best();
        for (int k = 0; k < DRAWS || (best == null && used.isEmpty() && drawn.isEmpty()); k++) {
            double[] x = draw();
            if (isValid(x)) {
                remember(drawn, x);
                break;
            }
        }
        double[] start = Stream.of(
                        used.stream(),
                        drawn.stream(),
                        Stream.ofNullable(best).map(member -> encoding.decode(member.genotype())))
                .flatMap(Function.identity())
                .filter(allowed)
                .min(Comparator.comparingDouble(x -> walls.distance(x, candidate)))
                .orElse(null);
        if (start == null) {
            return null;
        }
        double[] end = walk(start, candidate, allowed);
        if (!drawn.remove(start) && Arrays.equals(start, end)) {
            return null;
        }
        remember(used, end);
        return end;
    }

    /** Limits on a sum or a norm leave room near a corner, the centre or the origin, so some draws shrink to those. */
    private double[] draw() {
        double[] x = domain.sample(random);
        if (draws++ % OWN_DRAW_EVERY == 0) {
            // The repair or the factory may know where valid points are.
            Genotype<G> own = random.nextBoolean()
                    ? context.constraints().repair(encoding.encode(x))
                    : context.problem().genotypeFactory().newInstance();
            return domain.clamp(encoding.decode(own));
        }
        if (draws % 4 == 0 && used.isEmpty()) {
            int kind = random.nextInt(4);
            double factor = Numbers.logUniform(random, 1e-4, 1);
            Arrays.setAll(x, i -> landmark(kind, i) + factor * (x[i] - landmark(kind, i)));
        }
        return x;
    }

    private double landmark(int kind, int i) {
        return switch (kind) {
            case 0 -> domain.min(i);
            case 1 -> domain.max(i);
            case 2 -> domain.min(i) + domain.width(i) / 2;
            default -> Numbers.clamp(0, domain.min(i), domain.max(i));
        };
    }

    /** Moves along one direction after the other, each time as near to the target as validity allows. */
    private double[] walk(double[] start, double[] target, Predicate<double[]> allowed) {
        int directions = Math.min(MAX_DIRECTIONS, 6 + 4 * start.length);
        double[] x = start;
        for (int k = directions; k >= 0; k--) {
            // Heading straight for the target ends on the boundary, from where few directions lead on. So it comes
            // last.
            double[] direction = k == 0 ? difference(target, x) : direction();
            double length = Numbers.dot(difference(target, x), direction) / Numbers.dot(direction, direction);
            for (int retry = 0; retry < RETRIES && Double.isFinite(length) && length != 0; retry++, length /= 4) {
                double[] next = step(x, length, direction);
                if (allowed.test(next) && isValid(next)) {
                    x = next;
                    break;
                }
            }
        }
        return x;
    }

    /** The way between two valid points runs along a thin region, which hardly any random direction does. */
    private double[] direction() {
        if (used.size() > 1 && random.nextInt(4) > 0) {
            List<double[]> points = drawn.size() > 1 && random.nextInt(4) == 0 ? drawn : used;
            return difference(points.get(random.nextInt(points.size())), points.get(random.nextInt(points.size())));
        }
        double[] direction = new double[domain.dimension()];
        if (random.nextBoolean()) {
            direction[random.nextInt(direction.length)] = 1;
        } else {
            Arrays.setAll(direction, i -> random.nextGaussian());
        }
        return direction;
    }

    private double[] difference(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, i -> walls.offset(a[i], b[i], i));
        return difference;
    }

    private double[] step(double[] x, double length, double[] direction) {
        double[] next = new double[x.length];
        Arrays.setAll(next, i -> x[i] + length * direction[i] * domain.width(i));
        return domain.clamp(next);
    }

    private boolean isValid(double[] x) {
        return context.constraints().test(encoding.encode(x));
    }

    private static void remember(List<double[]> points, double[] x) {
        if (points.size() == REMEMBERED) {
            points.remove(0);
        }
        points.add(x);
    }
}
