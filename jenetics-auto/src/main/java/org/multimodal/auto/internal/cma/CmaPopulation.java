package org.multimodal.auto.internal.cma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Arena;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.SelfTerminating;
import org.multimodal.common.internal.util.Cholesky;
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
    private @Nullable Surrogate surrogate;
    private BoundTransform transform;
    private List<Point> members;
    private Point best;
    private int flatGenerations;
    private int leastBatch;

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

    /** Lets a model of the costs spare evaluations, which are then made in batches of at least a size. */
    public CmaPopulation assisted(int leastBatch) {
        surrogate = new Surrogate(strategy);
        this.leastBatch = leastBatch;
        return this;
    }

    /** Shapes the first draws by the factor of a Hessian, in units of the ranges. */
    public CmaPopulation shapedBy(@Nullable Cholesky hessian) {
        if (hessian != null) {
            strategy.shapeBy(hessian);
        }
        return this;
    }

    @Override
    public void evolve() {
        draw();
        List<Point> whole = surrogate == null
                ? arena.evaluate(draws.stream().map(this::inside).toList())
                : evaluateWith(surrogate);
        if (whole == null) {
            return;
        }
        members = whole;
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

    /** The first draw is the bottom of the model, if there is one. */
    private void draw() {
        for (int k = 0; k < draws.size(); k++) {
            strategy.draw(k, arena.random(), draws.get(k));
        }
        double[] bottom = surrogate == null || !surrogate.hasCredit() ? null : surrogate.bottom();
        if (bottom != null && Arrays.stream(bottom).allMatch(Double::isFinite)) {
            strategy.inject(0, bottom);
            System.arraycopy(bottom, 0, draws.get(0), 0, bottom.length);
        }
    }

    /** Evaluates ever more of the most promising draws. Returns their points, or null if the model has ranked them. */
    private @Nullable List<Point> evaluateWith(Surrogate model) {
        Map<Integer, Point> points = new TreeMap<>();
        double[] foretold = draws.stream().mapToDouble(model::predict).toArray();
        while (points.size() < draws.size()) {
            int[] order = Numbers.order(
                    points.isEmpty()
                            ? foretold
                            : draws.stream().mapToDouble(model::predict).toArray());
            if (!points.isEmpty()
                    && points.values().stream().allMatch(point -> Double.isFinite(point.cost()))
                    && model.isTrusted(points.size())) {
                model.spend();
                follow(order, points.values());
                return null;
            }
            int[] next = Arrays.stream(order)
                    .filter(k -> !points.containsKey(k))
                    .limit(
                            model.hasCredit()
                                    ? Math.max(Math.max(leastBatch, 1 + draws.size() / 50), (points.size() + 1) / 2)
                                    : draws.size())
                    .toArray();
            Iterator<Point> results = arena.evaluate(Arrays.stream(next)
                            .mapToObj(k -> inside(draws.get(k)))
                            .toList())
                    .iterator();
            for (int k : next) {
                Point point = results.next();
                points.put(k, point);
                model.add(draws.get(k), point.cost());
            }
        }
        model.examine(
                foretold, points.values().stream().mapToDouble(Point::cost).toArray());
        return new ArrayList<>(points.values());
    }

    /** Updates the distribution by a model's order. The members are then the latest points. */
    private void follow(int[] order, Collection<Point> points) {
        members = Stream.concat(points.stream(), members.stream())
                .limit(draws.size())
                .toList();
        Point leader = Collections.min(points, Point.BEST_FIRST);
        best = leader.isBetterThan(best) ? leader : best;
        stagnation.record(leader.cost(), Points.medianCost(members));
        strategy.update(order);
    }

    private double[] inside(double[] free) {
        double[] x = new double[free.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = transform.in(free[i], i);
        }
        return x;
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
        double[] centre = inside(strategy.mean());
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
