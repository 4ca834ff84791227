package org.multimodal.common.internal.population;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Arena;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.util.Require;

/** The one implementation of {@link Arena}. It sees every point of its population, and so knows the best of them. */
public final class PopulationArena<C extends Comparable<? super C>> implements Arena {
    /** How often {@link #populate} draws again for members that were refused. */
    private static final int DRAWS = 10;

    private final Landscape<C> landscape;
    private Placement placement;
    private @Nullable Point best;
    private long candidates;

    PopulationArena(Landscape<C> landscape, Placement placement) {
        this.landscape = landscape;
        this.placement = placement;
        placement.startPoints().stream().filter(this::isAllowed).forEach(this::note);
    }

    @Override
    public Box bounds() {
        return placement.bounds();
    }

    @Override
    public Box startBox() {
        return placement.startBox();
    }

    @Override
    public List<Point> startPoints() {
        return placement.startPoints();
    }

    @Override
    public RandomGenerator random() {
        return landscape.run().random();
    }

    @Override
    public OptionalLong remainingEvaluations() {
        return landscape.run().gate().remainingIfLimited();
    }

    @Override
    public List<Point> evaluate(List<double[]> batch) {
        List<double[]> steered = new ArrayList<>(batch.size());
        batch.forEach(candidate -> steered.add(steer(candidate)));
        return evaluateInPlace(steered);
    }

    @Override
    public List<Point> populate(int size) {
        Require.atLeast("size", size, 1);
        List<Point> members = Points.best(placement.startPoints(), size);
        for (int draw = 1; members.size() < size; draw++) {
            List<double[]> batch = Stream.generate(() -> startBox().sample(random()))
                    .limit(size - members.size())
                    .toList();
            for (Point point : evaluateInPlace(batch)) {
                if (ArenaPoint.isEvaluated(point) || draw == DRAWS) {
                    members.add(point);
                }
            }
        }
        // Where valid points are too rare to hit, only the best of the run offers a way on.
        Point known = best == null ? landscape.best() : null;
        if (known != null && isAllowed(known)) {
            members.set(0, known);
            note(known);
        }
        return members;
    }

    /** Returns where the technique wants a child to be. */
    public double[] steer(double[] child) {
        return placement.steer().apply(child);
    }

    /** Evaluates points that are no children, or have been steered already. */
    public List<Point> evaluateInPlace(List<double[]> batch) {
        List<Point> points = landscape.evaluate(batch, placement::allows);
        candidates += points.size();
        points.forEach(this::note);
        return points;
    }

    /** Takes in a member that arrives with its fitness. Returns null if it is not valid here. */
    public @Nullable Point adopt(Phenotype<DoubleGene, C> member) {
        if (!landscape.isKnown(member)) {
            return null;
        }
        Point point = landscape.point(member, Boxes.centre(bounds()));
        if (!isAllowed(point)) {
            return null;
        }
        landscape.run().gate().adopt(List.of(member));
        note(point);
        return point;
    }

    /** Changes the placement. The best point stays the best if it is still allowed. */
    void moveTo(Placement next) {
        Point previous = best;
        placement = next;
        best = null;
        Stream.concat(Stream.ofNullable(previous), next.startPoints().stream())
                .filter(this::isAllowed)
                .forEach(this::note);
    }

    private boolean isAllowed(Point point) {
        return placement.allows(ArenaPoint.view(point));
    }

    private void note(Point point) {
        if (ArenaPoint.isEvaluated(point) && (best == null || point.isBetterThan(best))) {
            best = point;
        }
    }

    /** Returns the widths of the bounds, except on a torus, where those span the domain several times. */
    public double[] ranges() {
        double[] ranges = new double[bounds().dimension()];
        Arrays.setAll(
                ranges, i -> Math.min(bounds().width(i), landscape.domain().width(i)));
        return ranges;
    }

    public Landscape<C> landscape() {
        return landscape;
    }

    /** Returns the best point met here, or null if none was valid. A start point in a blocked area does not count. */
    public @Nullable Point best() {
        return best;
    }

    /** Returns how many points the model has asked for, refused ones included. */
    public long candidates() {
        return candidates;
    }
}
