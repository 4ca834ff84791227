package org.multimodal.auto.internal.cma;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Weights;

/**
 * CMA-ES in a box: its start, its bounds, what it does about refused points, and its end. A whole number has a floor
 * under its deviation, so that it never freezes (after Hamano and others, "CMA-ES with Margin", 2022).
 */
public final class Cma extends Iterative {
    /** Above this a full matrix takes longer to learn than most budgets allow, and costs n² a draw. */
    public static final int MAX_FULL_DIMENSION = 100;

    /** The first deviation, as a part of the start box. */
    private static final double FIRST_DEVIATION = 0.25;

    private static final double MIN_FIRST_DEVIATION = 1e-6;

    /** Smaller parts of a range are lost to rounding. */
    private static final double LAST_DEVIATION = 1e-15;

    /** One generation may tie by chance on a stepped function. */
    private static final int FLAT_GENERATIONS = 3;

    /** The least deviation of a whole number, at which about one draw in a hundred leaves the middle of its cell. */
    private static final double MARGIN = 0.2;

    private final RandomGenerator random;
    private final double[] floors;
    private final Setup setup;
    private final CmaDistribution distribution;
    private final List<double[]> draws;
    private final Stagnation stagnation;
    private @Nullable Surrogate surrogate;
    private BoundTransform transform;
    private List<Solution> members;
    private Solution best;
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

    /**
     * Starts from evaluated points.
     *
     * @param startBox tells how wide the first draws are
     * @param sampled whether the points are an even sample of that box, whose better half gives the mean. If not, the
     *     best does.
     */
    public Cma(
            Subspace space, Box startBox, List<Solution> starts, boolean sampled, Setup setup, RandomGenerator random) {
        int n = space.dimension();
        this.random = random;
        this.setup = setup;
        this.transform = new BoundTransform(space.cells());
        this.members = Solution.best(starts, setup.offspring());
        this.best = members.get(0);
        List<double[]> parents = members.stream()
                .limit(setup.parents())
                .filter(member -> member.cost() < Double.POSITIVE_INFINITY)
                .map(Solution::x)
                .toList();
        double[] centre = sampled && !parents.isEmpty() ? new Weights(parents.size()).mean(parents) : best.x();
        // With many whole numbers, the margin would move several in each draw.
        double margin = MARGIN * Math.min(1, 5 * new Weights(setup.parents()).mass() / n);
        this.floors = IntStream.range(0, n)
                .mapToDouble(i -> margin / space.variable(i).count())
                .toArray();
        this.distribution = new CmaDistribution(
                transform.out(centre),
                firstDeviations(startBox, sampled ? List.of() : starts),
                setup.offspring(),
                setup.parents(),
                setup.diagonal() || n > MAX_FULL_DIMENSION);
        distribution.keepAbove(floors);
        this.draws =
                Stream.generate(() -> new double[n]).limit(setup.offspring()).toList();
        this.stagnation = new Stagnation(n, setup.offspring());
    }

    /** Start points that have gathered tell how closely they have located their optimum. */
    private double[] firstDeviations(Box startBox, List<Solution> starts) {
        Box bounds = transform.box();
        double[] distances = starts.stream()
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
                        : Math.min(spread, FIRST_DEVIATION * startBox.width(i) / bounds.width(i)));
        return deviations;
    }

    /** Returns the distance along the axis where it is longest, as a part of the range. */
    private double distance(Solution a, Solution b) {
        Box bounds = transform.box();
        return IntStream.range(0, bounds.dimension())
                .filter(i -> bounds.width(i) > 0)
                .mapToDouble(i -> Math.abs(a.x()[i] - b.x()[i]) / bounds.width(i))
                .max()
                .orElse(0);
    }

    /** Lets a model of the costs spare evaluations, which are then made in batches of at least a size. */
    public Cma assisted(int leastBatch) {
        surrogate = new Surrogate(distribution);
        this.leastBatch = leastBatch;
        return this;
    }

    /** Shapes the first draws by the factor of a Hessian, in units of the ranges. */
    public Cma shapedBy(@Nullable Cholesky hessian) {
        if (hessian != null) {
            distribution.shapeBy(hessian);
        }
        return this;
    }

    @Override
    protected void iterate(int wanted) {
        draw();
        if (surrogate == null) {
            evaluate(draws.stream().map(this::inside).toList(), this::select);
        } else {
            assist(surrogate, draws.stream().mapToDouble(surrogate::predict).toArray(), new TreeMap<>());
        }
    }

    private void select(List<Solution> generation) {
        members = generation;
        int[] order = Numbers.order(Solution.costs(members));
        Solution leader = members.get(order[0]);
        stagnation.record(leader.cost(), members.get(order[order.length / 2]).cost());
        if (best.cost() < Double.POSITIVE_INFINITY && !(members.get(order[1]).cost() < Double.POSITIVE_INFINITY)) {
            // Refused and infinite draws have no order: the distribution is wider than the ground it stands on.
            best = leader.isBetterThan(best) ? leader : best;
            distribution.moveTo(transform.out(best.x(), distribution.mean()), 0.5);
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
        update(order);
    }

    private void update(int[] order) {
        distribution.update(order);
        distribution.keepAbove(floors);
    }

    /** The first draw is the bottom of the model, if there is one. */
    private void draw() {
        for (int k = 0; k < draws.size(); k++) {
            distribution.draw(k, random, draws.get(k));
        }
        double[] bottom = surrogate == null || !surrogate.hasCredit() ? null : surrogate.bottom();
        if (bottom != null && Arrays.stream(bottom).allMatch(Double::isFinite)) {
            distribution.inject(0, bottom);
            System.arraycopy(bottom, 0, draws.get(0), 0, bottom.length);
        }
    }

    /** Evaluates ever more of the most promising draws, until the model can be trusted to rank the others. */
    private void assist(Surrogate model, double[] foretold, Map<Integer, Solution> told) {
        if (told.size() == draws.size()) {
            List<Solution> generation = List.copyOf(told.values());
            model.examine(foretold, Solution.costs(generation));
            select(generation);
            return;
        }
        int[] order = Numbers.order(
                told.isEmpty()
                        ? foretold
                        : draws.stream().mapToDouble(model::predict).toArray());
        if (!told.isEmpty()
                && told.values().stream().allMatch(point -> Double.isFinite(point.cost()))
                && model.isTrusted(told.size())) {
            model.spend();
            follow(order, told.values());
            return;
        }
        int count = model.hasCredit()
                ? Math.max(Math.max(leastBatch, 1 + draws.size() / 50), (told.size() + 1) / 2)
                : draws.size();
        int[] next = Arrays.stream(order)
                .filter(k -> !told.containsKey(k))
                .limit(count)
                .toArray();
        evaluate(Arrays.stream(next).mapToObj(k -> inside(draws.get(k))).toList(), solutions -> {
            for (int j = 0; j < next.length; j++) {
                told.put(next[j], solutions.get(j));
                model.add(
                        rounded(draws.get(next[j]), solutions.get(j)),
                        solutions.get(j).cost());
            }
            assist(model, foretold, told);
        });
    }

    /** Returns where a draw was evaluated, in free coordinates. */
    private double[] rounded(double[] draw, Solution solution) {
        double[] moved = transform.out(solution.x(), draw);
        Arrays.setAll(moved, i -> floors[i] == 0 ? draw[i] : moved[i]);
        return moved;
    }

    /** Updates the distribution by a model's order. The members are then the latest points. */
    private void follow(int[] order, Collection<Solution> points) {
        members = Stream.concat(points.stream(), members.stream())
                .limit(draws.size())
                .toList();
        Solution leader = Collections.min(points, Solution.BEST_FIRST);
        best = leader.isBetterThan(best) ? leader : best;
        stagnation.record(leader.cost(), Solution.medianCost(members));
        update(order);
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
        distribution.inject(worst, transform.out(best.x(), distribution.mean()));
    }

    @Override
    public List<Solution> members() {
        return members;
    }

    @Override
    public boolean isOver() {
        return flatGenerations >= FLAT_GENERATIONS || distribution.step() < LAST_DEVIATION || stagnation.isStagnant();
    }

    /**
     * Goes on in other bounds, from points that are sorted best first. It refuses if its mean or its best are no longer
     * at home, since it has then learnt the wrong place.
     */
    public boolean resume(Box bounds, List<Solution> start) {
        double[] centre = inside(distribution.mean());
        if (start.isEmpty() || !bounds.contains(centre) || isFarBetter(start.get(0))) {
            return false;
        }
        if (!bounds.equals(transform.box())) {
            transform = new BoundTransform(bounds);
            distribution.moveTo(transform.out(centre), 1);
        }
        best = start.get(0);
        members = Solution.best(start, setup.offspring());
        return true;
    }

    private boolean isFarBetter(Solution point) {
        return point.isBetterThan(best) && distance(point, best) > 3 * distribution.step();
    }
}
