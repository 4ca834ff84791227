package org.multimodal.report.internal;

import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.Terms;

/**
 * A bounded sample of a run's evaluations that covers the space evenly. A search spends most of them near its optima,
 * so the space is cut into cells, and each keeps its best point.
 */
final class Sample {
    /** The sample has the first so many variables. */
    static final int MOST_VARIABLES = 2_000;

    private static final int MOST_POINTS = 3_000;
    private static final int MOST_VALUES = 1_500_000;

    /** For the best point in each stretch of one variable. */
    private static final int STRETCHES = 40;

    private final List<Variable> variables;
    private final Comparator<Point> bestFirst;
    private final int capacity;
    private final int bins;

    /** By a hash of the cell. When it is full the highest hash goes, which keeps a fair choice of all cells met. */
    private final TreeMap<Long, Point> cells = new TreeMap<>();

    private final @Nullable Point[][] profiles;

    /** The values of points that gave no finite number, in the same way. */
    private final TreeMap<Long, double[]> lost = new TreeMap<>();

    /** An evaluation. Its number is the fitness, or the objective of a constrained one. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Point(double[] values, double number, boolean feasible) {}

    Sample(List<Variable> all, Optimize optimize) {
        this.variables = all.subList(0, Math.min(MOST_VARIABLES, all.size()));
        this.bestFirst = Comparator.<Point, Boolean>comparing(point -> !point.feasible())
                .thenComparingDouble(point -> optimize == Optimize.MINIMUM ? point.number() : -point.number());
        this.capacity = Math.min(MOST_POINTS, MOST_VALUES / Math.max(1, variables.size()));
        this.bins = (int) Math.max(12, Math.pow(4.0 * MOST_POINTS, 1.0 / Math.max(1, variables.size())));
        this.profiles = new Point[variables.size()][STRETCHES];
    }

    static double number(Object fitness) {
        return Measures.of(fitness).objective();
    }

    static boolean isFeasible(Object fitness) {
        return !Terms.isInfeasible(fitness);
    }

    void add(Phenotype<?, ?> member) {
        double[] values = Variable.values(member.genotype(), variables.size());
        if (values == null || values.length == 0 || !Double.isFinite(number(member.fitness()))) {
            return;
        }
        Point point = new Point(values, number(member.fitness()), isFeasible(member.fitness()));
        for (int i = 0; i < values.length; i++) {
            int stretch = variables.get(i).bin(values[i], STRETCHES);
            if (stretch < 0) {
                continue;
            }
            Point known = profiles[i][stretch];
            // Many variables would keep many whole points alive.
            if (point.feasible() && (known == null || bestFirst.compare(point, known) < 0)) {
                profiles[i][stretch] = new Point(new double[] {values[i]}, point.number(), true);
            }
        }
        cells.merge(cell(values), point, (known, fresh) -> bestFirst.compare(fresh, known) < 0 ? fresh : known);
        if (cells.size() > capacity) {
            cells.pollLastEntry();
        }
    }

    private long cell(double[] values) {
        long key = 0;
        for (int i = 0; i < values.length; i++) {
            key = (key + variables.get(i).bin(values[i], bins) + 1) * 0x9e3779b97f4a7c15L;
            key ^= key >>> 29;
        }
        return key;
    }

    void addLost(Genotype<?> genotype) {
        double[] values = Variable.values(genotype, variables.size());
        if (values != null && values.length > 0) {
            lost.putIfAbsent(cell(values), values);
        }
        if (lost.size() > capacity / 3) {
            lost.pollLastEntry();
        }
    }

    Collection<double[]> lost() {
        return lost.values();
    }

    /**
     * Tells whether a variable can lie anywhere in a wide stretch of its range, and the fitness still be within a
     * tolerance of a number.
     */
    boolean isLevel(int variable, double number, double tolerance) {
        int stretches = variables.get(variable).bins(STRETCHES);
        int run = 0;
        int longest = 0;
        for (Point point : profiles[variable]) {
            run = point != null && Math.abs(point.number() - number) <= tolerance ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest >= Math.min(stretches, STRETCHES / 8);
    }

    List<Variable> variables() {
        return variables;
    }

    /** Returns the points, best first. */
    List<Point> points() {
        return cells.values().stream().sorted(bestFirst).toList();
    }

    /**
     * Returns the best feasible point in each stretch of a variable, of all evaluations. It has that one value alone.
     */
    List<Point> profile(int variable) {
        return Arrays.stream(profiles[variable]).filter(Objects::nonNull).toList();
    }
}
