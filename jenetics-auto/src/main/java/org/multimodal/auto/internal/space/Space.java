package org.multimodal.auto.internal.space;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.ConstraintHandler;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.util.Ranking;

/** A run seen as arrays of values. It pays for no point twice, and ends the run when no point is left. */
public final class Space<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** The points to remember, at about 50 bytes each: the budget's up to the first number, or else the second. */
    private static final int MOST_REMEMBERED = 1 << 21;

    private static final int REMEMBERED_WITHOUT_A_BUDGET = 1 << 16;

    /** A constrained fitness is large, so at most so many of its terms are remembered. */
    private static final int MOST_TERMS = 1 << 21;

    /** Stands for the fitness of a point that was paid for and has none. */
    private static final Object NONE = new Object();

    private final Run<G, C> run;
    private final Layout<G> layout;
    private final Memory<Object> memory;
    private final Enumeration enumeration;
    private boolean enumerable;
    private final Penalty penalty = new Penalty();
    private final Gaps gaps = new Gaps(this::compare);
    private @Nullable Solution best;

    public Space(Run<G, C> run, Layout<G> layout) {
        this.run = run;
        this.layout = layout;
        this.enumeration = new Enumeration(layout);
        long capacity = run.gate().hasBudget()
                ? run.gate().remaining() + run.startPopulation().size()
                : Math.max(REMEMBERED_WITHOUT_A_BUDGET, enumeration.size() <= MOST_REMEMBERED ? MOST_REMEMBERED : 0);
        this.memory = new Memory<>((int) Math.min(MOST_REMEMBERED, 2 * capacity + 1));
        this.enumerable = enumeration.size() <= MOST_REMEMBERED;
    }

    public Run<G, C> run() {
        return run;
    }

    public Layout<G> layout() {
        return layout;
    }

    public RandomGenerator random() {
        return run.random();
    }

    /** Returns the best valid solution so far. */
    public @Nullable Solution best() {
        return best;
    }

    /** Draws a point from the engine's factory, which may know where good or valid ones are. */
    public long[] draw() {
        return layout.values(run.engine().genotypeFactory().newInstance());
    }

    /**
     * Returns a point that is likely to be new, for when the searches propose only known ones.
     *
     * @throws Stop if there is none
     */
    public long[] novel() {
        if (!enumerable) {
            return uniform();
        }
        for (long[] values = enumeration.next(); values != null; values = enumeration.next()) {
            if (known(values) == null) {
                return values;
            }
        }
        throw best != null || memory.size() > 0
                ? new Stop(StopReason.EXHAUSTED)
                : Stop.failure(
                        "No valid point found: the constraint rejected all %d that there are."
                                .formatted((long) enumeration.size()),
                        null);
    }

    /** The factory may favour a corner, all of whose points are known. */
    private long[] uniform() {
        long[] values = draw();
        for (int i : layout.free(slot -> true)) {
            values[i] =
                    random().nextBoolean() ? values[i] : layout.slots().get(i).other(values[i], random());
        }
        return values;
    }

    /** Returns the solution of a point that has been paid for, or else null. */
    @SuppressWarnings("ReferenceEquality") // NONE is a marker.
    public @Nullable Solution known(long[] values) {
        Object fitness = memory.get(layout.key(values));
        return fitness == null ? null : new Solution(values, fitness == NONE ? null : fitness);
    }

    /** Returns the start population's solutions. A valid member keeps the fitness that it has. */
    public List<Solution> start() {
        List<long[]> points = new ArrayList<>();
        for (Phenotype<G, C> member : run.startPopulation()) {
            long[] values = layout.values(member.genotype());
            points.add(values);
            if (member.isEvaluated() && run.constraints().accepts(member)) {
                run.gate().adopt(List.of(member));
                remember(values, member);
            }
        }
        noteTheBestOfTheRun();
        return evaluate(points);
    }

    /** Takes in the best point of the run, which another search may have found. */
    public void noteTheBestOfTheRun() {
        Phenotype<G, C> known = run.gate().best();
        if (known != null && (best == null || run.ranking().compare(known.fitness(), fitness(best)) < 0)) {
            remember(layout.values(known.genotype()), known);
        }
    }

    /** Returns a solution for each point, in their order. A repair may have moved it. */
    public List<Solution> evaluate(List<long[]> points) {
        List<long[]> admitted = new ArrayList<>(points.size());
        Map<Long, long[]> fresh = new LinkedHashMap<>();
        List<Genotype<G>> batch = new ArrayList<>(points.size());
        for (long[] point : points) {
            admitted.add(known(point) != null ? point : admit(point, fresh, batch));
        }
        Iterator<long[]> paid = fresh.values().iterator();
        run.gate().evaluate(batch).forEach(member -> remember(paid.next(), member));
        if (enumerable && memory.size() >= enumeration.size()) {
            throw new Stop(StopReason.EXHAUSTED);
        }
        List<Solution> solutions = new ArrayList<>(points.size());
        for (long[] values : admitted) {
            Solution solution = known(values);
            solutions.add(solution != null ? solution : new Solution(values, null));
        }
        return solutions;
    }

    /** Adds a point or its repair to a batch, unless it is refused or there already, and returns its values. */
    private long[] admit(long[] point, Map<Long, long[]> fresh, List<Genotype<G>> batch) {
        ConstraintHandler<G, C> constraints = run.constraints();
        Genotype<G> genotype = layout.genotype(point);
        long[] values = point;
        if (!constraints.admit(genotype)) {
            // A repair that draws a random point would spend an evaluation far from where the search is.
            if (constraints.redraws()) {
                return point;
            }
            values = layout.values(constraints.repair(genotype));
            genotype = layout.genotype(values);
            if (known(values) == null && !constraints.admit(genotype)) {
                return point;
            }
        }
        if (known(values) == null && fresh.putIfAbsent(layout.key(values), values) == null) {
            batch.add(genotype);
        }
        return values;
    }

    private void remember(long[] values, Phenotype<G, C> member) {
        boolean valid = member.isEvaluated() && !Ranking.isNaN(member.fitness());
        if (best == null && valid && member.fitness() instanceof Constrained value) {
            int most = MOST_TERMS / (value.terms().size() + 4);
            memory.limitTo(most);
            enumerable &= enumeration.size() <= most;
        }
        memory.put(layout.key(values), valid ? member.fitness() : NONE);
        if (valid) {
            Solution solution = new Solution(values, member.fitness());
            gaps.note(solution);
            best = best == null || isBetter(solution, best) ? solution : best;
        }
    }

    /** Returns a negative number if the first is the better one. Those without a fitness come last. */
    public int compare(Solution a, Solution b) {
        return a.isValid() && b.isValid()
                ? run.ranking().compare(fitness(a), fitness(b))
                : Boolean.compare(b.isValid(), a.isValid());
    }

    public boolean isBetter(Solution a, Solution b) {
        return compare(a, b) < 0;
    }

    /** Returns how much worse one solution is than another, which is negative if it is better. It may be infinite. */
    public double rise(Solution from, Solution to) {
        Residuals before = Residuals.of(from);
        Residuals after = before == null ? null : Residuals.of(to);
        if (before != null) {
            return after == null ? Double.POSITIVE_INFINITY : penalty.rise(before, after);
        }
        int order = compare(to, from);
        if (order == 0 || !from.isValid() || !to.isValid()) {
            return order == 0 ? 0 : order * Double.POSITIVE_INFINITY;
        }
        if (from.fitness() instanceof Constrained) {
            return order * Double.POSITIVE_INFINITY;
        }
        double difference = cost(to) - cost(from);
        return difference * order > 0 ? difference : gaps.between(from, to);
    }

    @SuppressWarnings(
            "unchecked") // Solutions are not generic, to keep the searches simple; all of them come from here.
    private C fitness(Solution solution) {
        return (C) requireNonNull(solution.fitness());
    }

    /** Returns the fitness of a valid solution as a number to minimise. */
    public double cost(Solution solution) {
        return run.ranking().cost(fitness(solution));
    }

    /** Returns the phenotype of a valid solution. */
    public Phenotype<G, C> phenotype(Solution solution) {
        return Phenotype.of(layout.genotype(solution.values()), run.generation().number(), fitness(solution));
    }
}
