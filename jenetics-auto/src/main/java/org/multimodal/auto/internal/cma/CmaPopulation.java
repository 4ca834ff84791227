package org.multimodal.auto.internal.cma;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.common.Arena;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.SelfTerminating;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Weights;

/** CMA-ES in an arena: its start, its bounds, what it does about refused points, and its end. */
public final class CmaPopulation implements SelfTerminating {
    /** Above this a full matrix takes longer to learn than most budgets allow, and costs n² a draw. */
    public static final int MAX_FULL_DIMENSION = 100;

    /** The first deviation, as a part of the start box. */
    private static final double FIRST_DEVIATION = 0.25;

    private static final double MIN_FIRST_DEVIATION = 1e-6;

    /** Smaller parts of a range are lost to rounding. */
    private static final double LAST_DEVIATION = 1e-15;

    private static final int FLAT_GENERATIONS = 3;

    private final Arena arena;
    private final Setup setup;
    private final CmaDistribution strategy;
    private final List<double[]> draws;
    private final Stagnation stagnation;
    private BoundTransform transform;
    private List<Point> members;
    private Point best;
    private int flatGenerations;

    /**
     * The variant of CMA-ES.
     *
     * @param offspring lambda
     * @param diagonal whether it learns variances alone, even with few variables
     * @param elitist whether it selects a quarter instead of half, led by the best so far, and so keeps to one basin
     */
    public record Setup(int offspring, boolean diagonal, boolean elitist) {

        int parents() {
            return Math.max(1, offspring / (elitist ? 4 : 2));
        }
    }

    public static int usualSize(int dimension) {
        return 4 + (int) (3 * Math.log(dimension));
    }

    public CmaPopulation(Arena arena, Setup setup) {
        this.arena = arena;
        this.setup = setup;
        this.transform = new BoundTransform(arena.bounds());
        boolean fresh = arena.startPoints().isEmpty();
        this.members = fresh ? arena.populate(setup.offspring()) : Points.best(arena.startPoints(), setup.offspring());
        List<Point> sorted = Points.best(members, setup.parents());
        this.best = sorted.get(0);
        sorted.removeIf(point -> !(point.cost() < Double.POSITIVE_INFINITY));
        double[] centre = fresh && !sorted.isEmpty()
                ? new Weights(sorted.size()).mean(Points.positions(sorted))
                : best.coordinates();
        this.strategy = new CmaDistribution(
                transform.out(centre),
                firstDeviations(),
                setup.offspring(),
                setup.parents(),
                setup.diagonal() || centre.length > MAX_FULL_DIMENSION);
        this.draws = Stream.generate(() -> new double[centre.length])
                .limit(setup.offspring())
                .toList();
        this.stagnation = new Stagnation(centre.length, setup.offspring());
    }

    /** Start points that have gathered tell how closely they have located their optimum. */
    private double[] firstDeviations() {
        Box bounds = arena.bounds();
        double[] distances = arena.startPoints().stream()
                .mapToDouble(point -> distance(point, best))
                .filter(distance -> distance > 0)
                .sorted()
                .toArray();
        double spread = distances.length == 0 ? 1 : Math.max(MIN_FIRST_DEVIATION, distances[distances.length / 2]);
        double[] deviations = new double[bounds.dimension()];
        Arrays.setAll(
                deviations,
                i -> bounds.width(i) == 0
                        ? 0
                        : Math.min(spread, FIRST_DEVIATION * arena.startBox().width(i) / bounds.width(i)));
        return deviations;
    }

    /** Returns the distance along the axis where it is longest, as a part of the range. */
    private double distance(Point a, Point b) {
        Box bounds = arena.bounds();
        return IntStream.range(0, bounds.dimension())
                .filter(i -> bounds.width(i) > 0)
                .mapToDouble(i -> Math.abs(a.get(i) - b.get(i)) / bounds.width(i))
                .max()
                .orElse(0);
    }

    @Override
    public void evolve() {
        for (int k = 0; k < draws.size(); k++) {
            double[] x = draws.get(k);
            strategy.draw(k, arena.random(), x);
            for (int i = 0; i < x.length; i++) {
                x[i] = transform.in(x[i], i);
            }
        }
        members = arena.evaluate(draws);
        int[] order = Points.order(members);
        Point leader = members.get(order[0]);
        stagnation.record(leader.cost(), members.get(order[order.length / 2]).cost());
        if (best.cost() < Double.POSITIVE_INFINITY && !(members.get(order[1]).cost() < Double.POSITIVE_INFINITY)) {
            // Refused and infinite draws have no order: the distribution is wider than the ground it stands on.
            best = leader.isBetterThan(best) ? leader : best;
            strategy.moveTo(transform.out(ArenaPoint.view(best), strategy.mean()), 0.5);
            return;
        }
        boolean flat = Numbers.agree(
                leader.cost(), members.get(order[order.length * 3 / 4]).cost());
        flatGenerations = flat ? flatGenerations + 1 : 0;
        if (leader.isBetterThan(best)) {
            best = leader;
        } else if (setup.elitist()) {
            putBestFirst(order);
        }
        strategy.update(order);
    }

    /** The best so far takes the place of the worst draw. */
    private void putBestFirst(int[] order) {
        int worst = order[order.length - 1];
        System.arraycopy(order, 0, order, 1, order.length - 1);
        order[0] = worst;
        strategy.inject(worst, transform.out(ArenaPoint.view(best), strategy.mean()));
    }

    @Override
    public List<Point> members() {
        return members;
    }

    @Override
    public boolean isConverged() {
        return flatGenerations >= FLAT_GENERATIONS || strategy.step() < LAST_DEVIATION || stagnation.isStagnant();
    }

    /** Keeps the distribution if its mean and its best are still at home. Otherwise it has learnt the wrong place. */
    @Override
    public boolean resume() {
        double[] centre = new double[strategy.mean().length];
        Arrays.setAll(centre, i -> transform.in(strategy.mean()[i], i));
        List<Point> start = arena.startPoints();
        if (start.isEmpty() || !arena.bounds().contains(centre) || isFarBetter(start.get(0))) {
            return false;
        }
        if (!arena.bounds().equals(transform.box())) {
            transform = new BoundTransform(arena.bounds());
            strategy.moveTo(transform.out(centre), 1);
        }
        best = start.get(0);
        members = Points.best(start, setup.offspring());
        return true;
    }

    private boolean isFarBetter(Point point) {
        return point.isBetterThan(best) && distance(point, best) > 3 * strategy.step();
    }
}
