package org.multimodal.auto.internal.amounts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Optima;
import org.multimodal.auto.internal.local.QuasiNewton;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.population.Progress;

/**
 * One run of a strategy for amounts, in a subspace. It may evaluate a sample first, from which the strategy starts. It
 * ends when that has converged, cannot win, or heads for an optimum that is known.
 */
final class Attempt implements Strategy {
    /** A population that has shrunk by this factor is at an optimum, since on a slope none does. */
    private static final double CONTRACTION = 30;

    /**
     * How many times the spread of its costs a search is usually trusted to gain yet, and one that may crawl for long.
     */
    static final double TRUST = 30;

    static final double LONG_TRUST = 100;

    /** The same for one of which many are tried, or whose every iteration is costly. */
    static final double LEAST_TRUST = 3;

    private final Context context;
    private final Subspace view;
    private final double[] base;
    private final Function<List<Solution>, Iterative> start;
    private final Progress progress;
    private List<double[]> sample = List.of();
    private @Nullable Iterative strategy;
    private Solution best;
    private long tried;
    private int iterations;
    private double gainFactor = Double.POSITIVE_INFINITY;
    private double goal = Double.POSITIVE_INFINITY;
    private Predicate<Attempt> giveUp = attempt -> false;
    private Consumer<Attempt> afterEachBatch = attempt -> {};
    private DoubleSupplier yardstick = () -> 0;
    private Elite.@Nullable Member parent;
    private boolean patient;
    private boolean over;

    private Attempt(Context context, Subspace view, double[] base, Function<List<Solution>, Iterative> start) {
        this.context = context;
        this.view = view;
        this.base = base;
        this.start = start;
        this.progress = new Progress(view.dimension());
        this.best = Solution.refused(base);
    }

    /** Returns an attempt that begins with a sample of coordinates. The base has the values of all other variables. */
    static Attempt sampling(
            Context context,
            Subspace view,
            double[] base,
            List<double[]> sample,
            Function<List<Solution>, Iterative> start) {
        Attempt attempt = new Attempt(context, view, base, start);
        attempt.sample = sample;
        return attempt;
    }

    /** Returns an attempt that begins at a known solution. */
    static Attempt from(Context context, Subspace view, Solution known, Function<Solution, Iterative> start) {
        Attempt attempt = new Attempt(context, view, known.x(), solutions -> start.apply(solutions.get(0)));
        attempt.best = known;
        attempt.strategy = start.apply(known.at(view.project(known.x())));
        return attempt;
    }

    /**
     * Gives it up when it has settled too far above the best of the run.
     *
     * @param factor how many times the spread of its costs it is trusted to gain yet
     * @param firstGoal a cost that it must be able to beat before the best of the run is asked of it
     */
    Attempt trusted(double factor, double firstGoal) {
        this.gainFactor = factor;
        this.goal = firstGoal;
        return this;
    }

    Attempt trusted(double factor) {
        return trusted(factor, Double.POSITIVE_INFINITY);
    }

    /** Says that its best is poor for most of its run, and tells little of its end. */
    Attempt judgedAtItsEnd() {
        patient = true;
        return trusted(LONG_TRUST);
    }

    @Override
    public @Nullable Object search() {
        return patient ? this : null;
    }

    @Override
    public boolean isBetweenIterations() {
        return !(strategy instanceof QuasiNewton descent)
                || descent.isBetweenIterations()
                || view.dimension() < Plan.MANY;
    }

    /** Counts a solution as one of its own. */
    Attempt including(Solution found) {
        best = found.isBetterThan(best) ? found : best;
        return this;
    }

    /** Adds a reason to give it up. */
    Attempt until(Predicate<Attempt> reason) {
        giveUp = giveUp.or(reason);
        return this;
    }

    /** Adds a task for after each of its batches, the last one included. */
    Attempt watched(Consumer<Attempt> watcher) {
        afterEachBatch = afterEachBatch.andThen(watcher);
        return this;
    }

    @Override
    public List<double[]> ask(int wanted) {
        List<double[]> coordinates = strategy == null ? sample : strategy.isOver() ? List.of() : strategy.ask(wanted);
        List<double[]> points = new ArrayList<>(coordinates.size());
        coordinates.forEach(u -> points.add(view.lift(u, base)));
        return points;
    }

    @Override
    public void tell(List<Solution> solutions) {
        List<Solution> seen = new ArrayList<>(solutions.size());
        for (Solution solution : solutions) {
            best = solution.isBetterThan(best) ? solution : best;
            seen.add(solution.at(view.project(solution.x())));
        }
        tried += solutions.size();
        if (strategy == null) {
            sample = List.of();
            strategy = start.apply(withAValidOne(seen));
        } else {
            strategy.tell(seen);
        }
        if (strategy.isBetweenIterations()) {
            iterations++;
            progress.record(best.cost(), Solution.medianCost(strategy.members()), tried);
            double bar = best.cost() > goal ? goal : context.archive().bestCost();
            over = strategy.isOver() || progress.cannotReach(bar, gainFactor) || giveUp.test(this);
        }
        afterEachBatch.accept(this);
    }

    /** Where valid points are too rare to hit, only the best of the run offers a way on. */
    private List<Solution> withAValidOne(List<Solution> seen) {
        Solution known = context.archive().best();
        if (!best.isValid() && known != null && seen.size() > 1) {
            seen.set(0, known.at(view.project(known.x())));
        }
        return seen;
    }

    @Override
    public boolean isOver() {
        return over;
    }

    @Override
    public boolean needsResiduals() {
        return strategy != null && strategy.needsResiduals();
    }

    /** Lets its gains be judged beside a size that may change. */
    Attempt judgedBy(DoubleSupplier size) {
        yardstick = size;
        return this;
    }

    @Override
    public double yardstick() {
        return yardstick.getAsDouble();
    }

    /** Names the optimum that it has hopped from. */
    Attempt childOf(Elite.@Nullable Member optimum) {
        parent = optimum;
        return this;
    }

    Elite.@Nullable Member parent() {
        return parent;
    }

    int iterations() {
        return iterations;
    }

    /** Returns its best solution, as a vector of the whole space. */
    Solution best() {
        return best;
    }

    /** Returns the strategy, which must have begun. */
    Iterative strategy() {
        return requireNonNull(strategy);
    }

    /** Tells whether no point of the run is better than its best. */
    boolean leads() {
        return best.cost() <= context.archive().bestCost();
    }

    /** Returns how far from its best its optimum may lie, as a part of the ranges. The nearest members tell that. */
    double radius() {
        double[] centre = view.project(best.x());
        double[] distances = strategy().members().stream()
                .mapToDouble(member -> view.distance(member.x(), centre))
                .filter(distance -> distance > 0)
                .sorted()
                .toArray();
        return distances.length == 0 ? 0 : 3 * distances[distances.length / 4];
    }

    /** Tells whether it is far narrower now than the box that it began in, whose sides were this part of the ranges. */
    boolean hasContractedFrom(double side) {
        return side > CONTRACTION * Math.max(radius(), Optima.SAME_PLACE / 10);
    }
}
