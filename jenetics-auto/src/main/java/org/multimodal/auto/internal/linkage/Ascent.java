package org.multimodal.auto.internal.linkage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.util.Numbers;

/**
 * One solution on its way up the pyramid: it climbs by one pass of single changes, and then mixes with each level in
 * turn.
 */
final class Ascent extends Iterative {
    /** So many donors are tried for one that differs in a whole group. */
    private static final int CHOOSY = 8;

    private final Pyramid pyramid;
    private final Context context;
    private final double[] start;
    private final RandomGenerator random;
    private final Deque<Change> changes = new ArrayDeque<>();
    private Iterator<int[]> groups = Collections.emptyIterator();
    private @Nullable Solution current;
    private int level = -1;
    private boolean climbed;
    private boolean gained;
    private boolean over;

    private record Change(int place, double value) {}

    Ascent(Pyramid pyramid, Context context, double[] start) {
        this.pyramid = pyramid;
        this.context = context;
        this.start = start;
        this.random = context.random();
    }

    /** Goes on to the next point that is not known, or to the top. */
    @Override
    protected void iterate(int wanted) {
        if (current == null) {
            evaluate(start, this::keep);
            return;
        }
        for (double[] values = next(current); values != null; values = next(current)) {
            Solution known = context.archive().known(values);
            if (known == null) {
                evaluate(values, this::keep);
                return;
            }
            keep(known);
        }
        over = true;
        if (context.space().free(Variable::isReal).length == 0) {
            context.optima().add(current);
        }
    }

    /** A mixture is kept unless it is worse. */
    private void keep(Solution solution) {
        int order = current == null ? -1 : context.archive().compare(solution, current);
        gained |= order < 0;
        current = order < 0 || (order == 0 && level >= 0) ? solution : current;
    }

    private double @Nullable [] next(Solution from) {
        while (from.isValid()) {
            double[] values = !changes.isEmpty()
                    ? changed(from.x(), changes.pop())
                    : groups.hasNext() ? mixed(from.x(), groups.next()) : null;
            if (values != null) {
                return values;
            }
            if (changes.isEmpty() && !groups.hasNext() && !advance(from)) {
                break;
            }
        }
        return null;
    }

    /** Begins the next stage, and tells whether there is one. */
    private boolean advance(Solution from) {
        if (level < 0 && !climbed) {
            climbed = true;
            gained = false;
            planClimb(from.x());
            return true;
        }
        if (gained || level < 0) {
            pyramid.add(from, level + 1);
        }
        gained = false;
        Level next = pyramid.level(++level);
        groups = next == null ? groups : next.groups(random).iterator();
        return next != null;
    }

    /** In half of the climbs, changes away from the best solution come first, which leads to other optima. */
    private void planClimb(double[] values) {
        double[] best = context.bestOrDrawn();
        List<Change> all = new ArrayList<>();
        for (int i : pyramid.variables()) {
            Variable variable = context.space().variable(i);
            IntStream.rangeClosed((int) variable.min(), (int) variable.max())
                    .filter(value -> value != values[i])
                    .forEach(value -> all.add(new Change(i, value)));
        }
        Numbers.shuffle(all, random);
        if (random.nextBoolean()) {
            all.sort(Comparator.comparing(change -> change.value() == best[change.place()]));
        }
        changes.addAll(all);
    }

    private static double[] changed(double[] values, Change change) {
        double[] copy = values.clone();
        copy[change.place()] = change.value();
        return copy;
    }

    /** Returns the values with a group taken from a member of the level that differs in it, or null if none does. */
    private double @Nullable [] mixed(double[] values, int[] group) {
        List<double[]> donors = requireNonNull(pyramid.level(level)).members();
        int first = random.nextInt(donors.size());
        for (int k = 0; k < donors.size(); k++) {
            double[] donor = donors.get((first + k) % donors.size());
            if (differ(donor, values, group)
                    && (k > CHOOSY
                            || k == donors.size() - 1
                            || Arrays.stream(group).allMatch(i -> donor[i] != values[i]))) {
                double[] copy = values.clone();
                for (int i : group) {
                    copy[i] = donor[i];
                }
                return copy;
            }
        }
        return null;
    }

    private static boolean differ(double[] a, double[] b, int[] places) {
        for (int i : places) {
            if (a[i] != b[i]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isOver() {
        return over;
    }
}
