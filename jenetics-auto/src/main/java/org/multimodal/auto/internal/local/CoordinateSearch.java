package org.multimodal.auto.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Landscape;

/** A search along every axis through one point. If the variables are independent, the best of each add up. */
public final class CoordinateSearch {
    private static final int BATCH = 24;

    /** The variables count as independent if their joint gain is within this part of the sum of their gains. */
    private static final double TOLERANCE = 0.1;

    private final Landscape<?> landscape;
    private final Box domain;
    private final Point base;
    private final List<LineSearch> lines = new ArrayList<>();
    private int probes;
    private double promised;
    private boolean additive;

    public CoordinateSearch(Landscape<?> landscape, Point base) {
        this.landscape = landscape;
        this.domain = landscape.domain();
        this.base = base;
        this.additive = domain.dimension() == 1;
        for (int i = 0; i < domain.dimension(); i++) {
            lines.add(new LineSearch((base.get(i) - domain.min(i)) / domain.width(i), base.cost()));
        }
    }

    /** Evaluates probes along one axis after the other, and the point that joins the best of the earlier ones. */
    public List<Point> step() {
        double gain =
                lines.stream().mapToDouble(line -> base.cost() - line.least()).sum();
        boolean joining = gain > promised
                && lines.stream().filter(line -> line.least() < base.cost()).count() > 1;
        double[] positions = new double[Math.min(joining ? BATCH - 1 : BATCH, room())];
        List<double[]> batch = new ArrayList<>(BATCH);
        for (int k = 0; k < positions.length; k++) {
            int axis = (probes + k) % lines.size();
            positions[k] = lines.get(axis).ask(landscape.run().random());
            double[] x = base.coordinates();
            x[axis] = domain.min(axis) + positions[k] * domain.width(axis);
            batch.add(x);
        }
        if (joining) {
            batch.add(joined());
        }
        List<Point> points = landscape.evaluate(batch, x -> true);
        for (int k = 0; k < positions.length; k++) {
            lines.get(probes++ % lines.size()).tell(positions[k], points.get(k).cost());
        }
        if (joining) {
            promised = gain;
            additive = Math.abs(base.cost() - points.get(positions.length).cost() - gain) <= TOLERANCE * gain;
        }
        return points;
    }

    private double[] joined() {
        double[] x = new double[lines.size()];
        Arrays.setAll(x, i -> domain.min(i) + lines.get(i).bestPosition() * domain.width(i));
        return x;
    }

    private int room() {
        return (LineSearch.CAPACITY - 1) * lines.size() - probes;
    }

    /** Returns the probes so far along each axis. */
    public int depth() {
        return probes / lines.size();
    }

    public boolean isFull() {
        return room() == 0;
    }

    /** Tells whether the gains along the axes added up when they were last joined. */
    public boolean isAdditive() {
        return additive;
    }

    public boolean hasJoined() {
        return promised > 0;
    }

    public Point base() {
        return base;
    }
}
