package org.multimodal.eism.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.geometry.Topology;

/** What one group remembers: the ellipsoids along its path, and the traps that it has already escaped. */
public final class SearchHistory {
    /** The paper's alpha. */
    public static final double USUAL_RADIUS = 1.5;

    /** A longer history loses every other ellipsoid, and then records half as often. */
    static final int CAPACITY = 256;

    private final double radius;
    private final double blur;
    private final Topology topology;
    private final Set<Trap> encountered = Collections.newSetFromMap(new WeakHashMap<>());
    private List<Trap> ellipsoids = new ArrayList<>();
    private @Nullable Trap last;
    private long moves;
    private long stride = 1;

    public SearchHistory(double radius, Topology topology) {
        this(radius, 0, topology);
    }

    /** Creates a history whose ellipsoids are blurred by a deviation, as a part of the ranges. */
    public SearchHistory(double radius, double blur, Topology topology) {
        this.blur = blur;
        this.radius = radius;
        this.topology = topology;
    }

    /**
     * Algorithm 3 of the paper: records an ellipsoid when the mean has left the last, except for the first. On a torus,
     * a group that is wider than the domain has not chosen a valley yet, and its ellipsoid would capture groups that
     * are bound for any optimum. So the history starts over when the group has contracted.
     */
    public void follow(Moments group) {
        if (last == null || last.overlapsItself()) {
            last = Trap.of(group, radius, blur, topology);
        } else if (!last.contains(group.mean())) {
            last = Trap.of(group, radius, blur, topology);
            if (!last.overlapsItself() && moves++ % stride == 0) {
                record(last);
            }
        }
    }

    /** Records the ellipsoid in which the group has ended. */
    public void end(Moments group) {
        record(Trap.of(group, radius, blur, topology));
    }

    private void record(Trap trap) {
        if (ellipsoids.size() == CAPACITY) {
            ellipsoids = IntStream.range(0, CAPACITY / 2)
                    .mapToObj(k -> ellipsoids.get(2 * k))
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
        ellipsoids.add(trap);
    }

    public List<Trap> ellipsoids() {
        return ellipsoids;
    }

    boolean hasEncountered(Trap trap) {
        return encountered.contains(trap);
    }

    void encounter(Trap trap) {
        encountered.add(trap);
    }
}
