package org.multimodal.common.internal.zoom;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.population.Progress;

/**
 * The zoom of one population, asked for a generation's points and then told their costs.
 *
 * <p>Selection leaves many duplicates. Their places go to draws from the {@link Window}, which steer it, and to {@link
 * AxisProbes}, which make the long jumps that magnified alterers no longer can.
 */
public final class Zoom {
    /** Points that differ by less than this part of each range are one place to a closed window. */
    private static final double SAME_PLACE = 1e-5;

    /** A better point that lies this many deviations away takes the window with it. */
    private static final double OUTSIDE = 3;

    private static final int UPDATES_PER_GENERATION = 3;

    private final double[] ranges;
    private final Window window;
    private final AxisProbes probes;
    private final Progress progress;
    private Point followed;
    private double costAtLastReturn = Double.NaN;
    private int bred;
    private int probed;

    public Zoom(Space space, double[] ranges, Point best) {
        this.ranges = ranges;
        this.followed = best;
        this.window = new Window(space, ranges, best);
        this.progress = new Progress(ranges.length);
        this.probes = new AxisProbes(space, ranges);
    }

    /** Returns the box that alterers see magnified. */
    public Box frame() {
        return window.frame();
    }

    /**
     * Returns the points to evaluate: the children that are worth it, then probes, then draws.
     *
     * @param kept how many distinct members stay in the population
     * @param size how many places it has. If duplicates free too few, the worst members will lose theirs.
     */
    public List<double[]> ask(Point best, List<double[]> children, int kept, int size) {
        List<double[]> batch = new ArrayList<>(children);
        if (window.isClosed()) {
            batch.removeIf(child -> isSamePlace(child, ArenaPoint.view(best)));
        }
        bred = batch.size();
        int vacancies = Math.max(size - kept - bred, Math.min(size, UPDATES_PER_GENERATION * window.minDraws()));
        probed = window.isClosed() ? vacancies : probes.shareOf(vacancies);
        Box frame = frame();
        batch.addAll(probes.draw(best, i -> window.isClosed() ? 0 : frame.width(i), probed));
        batch.addAll(window.draw(vacancies - probed));
        return batch;
    }

    /**
     * Takes the results of the last batch, in its order.
     *
     * @param before the best point when it was asked for
     * @param tried how many points the population has asked for in all
     */
    public void tell(List<Point> results, Point before, Point best, long tried) {
        probes.learn(before, results.subList(bred, bred + probed));
        window.learn(results.subList(bred + probed, results.size()), best);
        followed = best;
        if (best.isBetterThan(before)
                && results.subList(0, bred + probed).contains(best)
                && (window.isClosed() || !window.isNear(best, OUTSIDE, 0))) {
            window.jumpTo(best);
        }
        refineWhatWasLeft(best, tried);
    }

    /** The window follows its draws, and may wander off from a lucky best point. No best is given up unrefined. */
    private void refineWhatWasLeft(Point best, long tried) {
        progress.record(best.cost(), Double.NaN, tried);
        boolean left = window.isClosed() ? !window.isNear(best, OUTSIDE, SAME_PLACE) : progress.isStalled();
        if (left && Double.compare(best.cost(), costAtLastReturn) < 0) {
            costAtLastReturn = best.cost();
            window.closeIn(best);
            progress.extend();
        }
    }

    /** Moves the window to a best point that has come from elsewhere, unless it is near. */
    public void follow(Point best) {
        if (!best.equals(followed)) {
            followed = best;
            if (!window.isNear(best, OUTSIDE, 0)) {
                window.jumpTo(best);
            }
        }
    }

    public boolean isConverged() {
        return window.isClosed() ? probes.areSpent() : progress.isStalled();
    }

    private boolean isSamePlace(double[] a, double[] b) {
        return IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) <= SAME_PLACE * ranges[i]);
    }
}
