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
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Slot;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.common.internal.util.Numbers;

/**
 * One solution on its way up the pyramid: it climbs by one pass of single changes, and then mixes with each level in
 * turn.
 */
final class Ascent {
    /** So many donors are tried for one that differs in a whole group. */
    private static final int CHOOSY = 8;

    private final Pyramid pyramid;
    private final Space<?, ?> space;
    private final RandomGenerator random;
    private final Deque<Change> changes = new ArrayDeque<>();
    private Iterator<int[]> groups = Collections.emptyIterator();
    private @Nullable Solution current;
    private int level = -1;
    private boolean climbed;
    private boolean gained;

    private record Change(int slot, long value) {}

    Ascent(Pyramid pyramid, Space<?, ?> space) {
        this.pyramid = pyramid;
        this.space = space;
        this.random = space.random();
    }

    /** Returns the next point that is not known, or null at the top. */
    long @Nullable [] ask() {
        if (current == null) {
            return space.draw();
        }
        for (long[] values = next(current); values != null; values = next(current)) {
            Solution known = space.known(values);
            if (known == null) {
                return values;
            }
            tell(known);
        }
        return null;
    }

    /** A mixture is kept unless it is worse. */
    void tell(Solution solution) {
        int order = current == null ? -1 : space.compare(solution, current);
        gained |= order < 0;
        current = order < 0 || (order == 0 && level >= 0) ? solution : current;
    }

    private long @Nullable [] next(Solution from) {
        while (from.isValid()) {
            long[] values = !changes.isEmpty()
                    ? changed(from.values(), changes.pop())
                    : groups.hasNext() ? mixed(from.values(), groups.next()) : null;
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
            planClimb(from.values());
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
    private void planClimb(long[] values) {
        long[] best = requireNonNull(space.best()).values();
        List<Change> all = new ArrayList<>();
        for (int i : pyramid.variables()) {
            Slot slot = space.layout().slots().get(i);
            LongStream.rangeClosed(slot.min(), slot.max())
                    .filter(value -> value != values[i])
                    .forEach(value -> all.add(new Change(i, value)));
        }
        Numbers.shuffle(all, random);
        if (random.nextBoolean()) {
            all.sort(Comparator.comparing(change -> change.value() == best[change.slot()]));
        }
        changes.addAll(all);
    }

    private static long[] changed(long[] values, Change change) {
        long[] copy = values.clone();
        copy[change.slot()] = change.value();
        return copy;
    }

    /** Returns the values with a group taken from a member of the level that differs in it, or null if none does. */
    private long @Nullable [] mixed(long[] values, int[] group) {
        List<long[]> donors = requireNonNull(pyramid.level(level)).members();
        int first = random.nextInt(donors.size());
        for (int k = 0; k < donors.size(); k++) {
            long[] donor = donors.get((first + k) % donors.size());
            if (differ(donor, values, group)
                    && (k > CHOOSY
                            || k == donors.size() - 1
                            || Arrays.stream(group).allMatch(i -> donor[i] != values[i]))) {
                long[] copy = values.clone();
                for (int i : group) {
                    copy[i] = donor[i];
                }
                return copy;
            }
        }
        return null;
    }

    private static boolean differ(long[] a, long[] b, int[] slots) {
        for (int i : slots) {
            if (a[i] != b[i]) {
                return true;
            }
        }
        return false;
    }

    @Nullable
    Solution result() {
        return current;
    }
}
