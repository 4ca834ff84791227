package org.multimodal.auto.internal.archive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Enumeration;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.util.Ranking;

/** The known evaluations, whatever their source. It answers repeats, holds the best, and feeds the surrogates. */
public final class Archive {
    /** The most points of a discrete or mixed space to remember, at about 50 bytes each. */
    public static final int MOST_REMEMBERED = Enumeration.MOST_POINTS;

    /** Bounds the memory of an endless stream. */
    private static final int REMEMBERED_WITHOUT_A_BUDGET = 1 << 16;

    /** Real points come again only within a search's next few steps. A small table stays in the processor's cache. */
    private static final int REMEMBERED_IF_REAL = 1 << 10;

    /** The first points are kept whole, up to so many values in all. Surrogates take too long for later ones. */
    private static final int MOST_SAMPLE_VALUES = 250_000;

    /** The cache holds up to twice so many residuals. */
    private static final int MOST_RESIDUALS = 2_000_000;

    /** A cost that lies so many usual rises above the best is taken for a penalty. */
    private static final double PENALTY = 1_000;

    /** Stands for the fitness of a point that was paid for and has none. */
    private enum Missing {
        FAILED,
        NAN
    }

    private final Space<?> space;
    private final Ranking ranking;
    private final Cache<Object> cache;
    private final Costs costs;
    private final List<Solution> samples = new ArrayList<>();
    private final long mostPoints;
    private @Nullable Solution best;
    private boolean random;
    private boolean randomTerms;
    private @Nullable ToDoubleFunction<Solution> watcher;
    private double lastGain;

    /** Creates the archive of a run that will meet at most so many points. */
    public Archive(Space<?> space, Ranking ranking, OptionalLong points) {
        this.space = space;
        this.ranking = ranking;
        this.mostPoints = points.orElse(Long.MAX_VALUE);
        this.costs = new Costs(ranking, this::compareFitness);
        long capacity = points.orElse(
                new Enumeration(space).size() <= MOST_REMEMBERED ? MOST_REMEMBERED : REMEMBERED_WITHOUT_A_BUDGET);
        this.cache = new Cache<>((int) Math.min(
                space.isReal() ? REMEMBERED_IF_REAL : MOST_REMEMBERED, 2 * Math.min(capacity, MOST_REMEMBERED) + 1));
    }

    /** Returns the solution of a point that has been paid for, or else null. */
    public @Nullable Solution known(double[] x) {
        return known(x, space.key(x));
    }

    public @Nullable Solution known(double[] x, long key) {
        Object fitness = cache.get(key);
        return fitness == null ? null : judge(x, fitness instanceof Missing ? null : fitness);
    }

    public boolean hasFailed(double[] x) {
        return cache.get(space.key(x)) == Missing.FAILED;
    }

    /** Returns the solution for a fitness, which is null if the evaluation failed, and remembers nothing. */
    public Solution judge(double[] x, @Nullable Object fitness) {
        if (fitness == null || Ranking.isNaN(fitness)) {
            return Solution.refused(x);
        }
        Measures measures = Measures.of(fitness, ranking.optimize());
        return new Solution(x, costs.of(measures), measures);
    }

    /** Takes in an evaluation, and returns its solution. The fitness is null if it failed. */
    public Solution add(double[] x, long key, @Nullable Object fitness) {
        boolean valid = fitness != null && !Ranking.isNaN(fitness);
        cache.put(key, fitness == null ? Missing.FAILED : valid ? fitness : Missing.NAN);
        Solution solution = Solution.refused(x);
        Solution before = best;
        if (fitness != null && valid) {
            Measures measures = Measures.of(fitness, ranking.optimize());
            if (!measures.terms().isEmpty()) {
                // A constrained fitness is large, so fewer are remembered.
                cache.limitTo(MOST_REMEMBERED / (measures.terms().size() + 4));
            }
            if (measures.residualCount() > 0) {
                cache.limitTo(MOST_RESIDUALS / measures.residualCount());
            }
            costs.learn(measures);
            solution = new Solution(x, costs.of(measures), measures);
            best = best == null || isBetter(solution, best) ? solution : best;
        }
        if ((long) samples.size() * x.length < MOST_SAMPLE_VALUES) {
            samples.add(solution.condensed());
        }
        lastGain = gainOf(solution, before);
        return solution;
    }

    /** A fitness may have more digits than its cost, so a new best has always gained something. */
    private double gainOf(Solution solution, @Nullable Solution before) {
        if (watcher != null) {
            return watcher.applyAsDouble(solution);
        }
        return before == null || before.equals(best) ? 0 : Math.max(Double.MIN_VALUE, before.cost() - solution.cost());
    }

    /** Passes on the solutions that it holds, and each new one from now on. The function says what one has gained. */
    public void watch(ToDoubleFunction<Solution> gain) {
        watcher = gain;
        samples.forEach(solution -> lastGain = gainOf(solution, null));
    }

    /** Returns by how much the last evaluation has lowered the best cost, or what the watcher has said of it. */
    public double lastGain() {
        return lastGain;
    }

    /**
     * Replaces the fitness of the best point, which has turned out to be a fluke. The best is then one of the first
     * points.
     */
    public void revise(Object fitness) {
        Solution fluke = requireNonNull(best);
        samples.remove(fluke);
        best = samples.stream().filter(Solution::isValid).min(this::compare).orElse(null);
        add(fluke.x(), space.key(fluke.x()), fitness);
    }

    /** Returns the best solution so far. */
    public @Nullable Solution best() {
        return best;
    }

    /** Returns its cost, or NaN if there is none yet. */
    public double bestCost() {
        return best == null ? Double.NaN : best.cost();
    }

    /** Returns the first solutions of the run, oldest first. */
    public List<Solution> samples() {
        return samples;
    }

    /** Returns how far above the best the better ones of the first points lie, or NaN while none does. */
    public double usualRise() {
        double[] rises = samples.stream()
                .limit(2L * space.dimension() + 10)
                .mapToDouble(first -> first.cost() - bestCost())
                .filter(rise -> rise > 0 && Double.isFinite(rise))
                .sorted()
                .toArray();
        return rises.length == 0 ? Double.NaN : rises[rises.length / 3];
    }

    /**
     * Returns the test of whether a model can learn from a cost. A huge one is a penalty, and says no more than a
     * failure.
     */
    public Predicate<Solution> ordinary() {
        double ceiling = bestCost() + PENALTY * usualRise();
        return solution -> Double.isFinite(solution.cost()) && !(solution.cost() > ceiling);
    }

    /** Returns about how many points it remembers. */
    public int size() {
        return cache.size();
    }

    /** Tells whether a space of so many points is small, and it will forget none of those that the run meets. */
    public boolean hasRoomFor(double points) {
        return points <= MOST_REMEMBERED && Math.min(points, (double) mostPoints) <= cache.capacity();
    }

    /** Tells whether a limit has ruled out a point that would else be the best. */
    public boolean limitsBind() {
        return costs.limitsBind();
    }

    /** Notes that two evaluations of one point have differed, and whether they have in a term. */
    public void noteNoise(boolean inATerm) {
        random = true;
        randomTerms |= inATerm;
    }

    public boolean hasNoisyTerms() {
        return randomTerms;
    }

    public boolean isNoisy() {
        return random;
    }

    /** Tells whether differences of costs have a meaning, as far as is known. */
    public boolean isNumeric() {
        return best == null || requireNonNull(best.measures()).isNumeric();
    }

    /** Returns a negative number if the first is the better one, in the exact order of the fitness's own class. */
    public int compare(Solution a, Solution b) {
        return a.isValid() && b.isValid()
                ? compareFitness(a.fitness(), b.fitness())
                : Boolean.compare(b.isValid(), a.isValid());
    }

    public boolean isBetter(Solution a, Solution b) {
        return compare(a, b) < 0;
    }

    @SuppressWarnings(
            "unchecked") // Solutions are not generic, to keep strategies simple. A run has one class of fitness.
    private <C extends Comparable<? super C>> int compareFitness(Object a, Object b) {
        return ranking.compare((C) a, (C) b);
    }
}
