package org.multimodal.auto.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Landscape;

/** A search along every axis through one point. If the variables are independent, the best of each add up. */
public final class CoordinateSearch {

    /** The variables count as independent if their joint gain is within this part of the sum of their gains. */
    private static final double TOLERANCE = 0.1;

    private static final double EXACT = 1e-4;

    private final Landscape<?> landscape;
    private final Box domain;
    private final Point base;
    private final int batchSize;
    private final List<LineSearch> lines = new ArrayList<>();
    private int probes;
    private int depthAtGain;
    private double promised;
    private final double[] firstProbes;
    private final double[] firstRises;
    private boolean tested;
    private boolean exact;
    private boolean additive;

    public CoordinateSearch(Landscape<?> landscape, Point base, int width) {
        this.batchSize = Math.max(width, Math.min(24, landscape.domain().dimension() + 1));
        this.landscape = landscape;
        this.domain = landscape.domain();
        this.base = base;
        this.firstProbes = base.coordinates();
        this.firstRises = new double[firstProbes.length];
        this.additive = domain.dimension() == 1;
        for (int i = 0; i < domain.dimension(); i++) {
            lines.add(new LineSearch((base.get(i) - domain.min(i)) / domain.width(i), base.cost()));
        }
    }

    /** Evaluates probes along one axis after the other, and the point that joins the best of the earlier ones. */
    public List<Point> step() {
        if (!tested && depth() >= 1) {
            tested = true;
            return test();
        }
        double gain =
                lines.stream().mapToDouble(line -> base.cost() - line.least()).sum();
        boolean joining = gain > promised
                && lines.stream().filter(line -> line.least() < base.cost()).count() > 1;
        double[] positions = new double[Math.min(joining ? batchSize - 1 : batchSize, room())];
        List<double[]> batch = new ArrayList<>(batchSize);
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
            if (probes < lines.size()) {
                firstProbes[probes] = points.get(k).get(probes);
                firstRises[probes] = points.get(k).cost() - base.cost();
            }
            lines.get(probes++ % lines.size()).tell(positions[k], points.get(k).cost());
        }
        if (joining) {
            depthAtGain = gain - promised > 1e-6 * gain ? depth() : depthAtGain;
            promised = gain;
            additive = Math.abs(base.cost() - points.get(positions.length).cost() - gain) <= TOLERANCE * gain;
        }
        return points;
    }

    /** If the variables are independent, the first probes of all axes at once rise by the sum of their rises. */
    private List<Point> test() {
        List<Point> points = landscape.evaluate(List.of(firstProbes), x -> true);
        double miss =
                points.get(0).cost() - base.cost() - Arrays.stream(firstRises).sum();
        exact = Math.abs(miss)
                < EXACT * Arrays.stream(firstRises).map(Math::abs).sum();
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

    /** Tells whether its last gain is recent for its depth. */
    public boolean isGaining() {
        return depth() < 20 + 1.6 * depthAtGain && !isFull();
    }

    public boolean isFull() {
        return room() == 0;
    }

    /** Tells whether the gains along the axes added up when they were last joined. */
    public boolean isAdditive() {
        return exact || additive;
    }

    public boolean hasJoined() {
        return promised > 0;
    }

    public Point base() {
        return base;
    }
}
