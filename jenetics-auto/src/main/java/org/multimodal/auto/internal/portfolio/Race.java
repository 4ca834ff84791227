package org.multimodal.auto.internal.portfolio;

import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.auto.internal.restart.Schedule;
import org.multimodal.auto.internal.restart.SubSearch;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Landscape;

/** Gives most turns to that one of two searches which has lately gained more for each evaluation. */
final class Race implements SubSearch {
    private static final double UNDERDOG = 0.12;

    private final Landscape<?> landscape;
    private final List<SubSearch> searches;
    private final double[] gains = new double[2];
    private final double[] efforts = new double[2];
    private final Schedule schedule;

    Race(Landscape<?> landscape, SubSearch first, SubSearch second) {
        this.landscape = landscape;
        this.searches = List.of(first, second);
        this.schedule = new Schedule(landscape.run()::evaluations);
        IntStream.range(0, 2)
                .forEach(k -> schedule.add(
                        () -> step(k), () -> gains[k] * efforts[1 - k] >= gains[1 - k] * efforts[k] ? 1 : UNDERDOG));
    }

    @Override
    public List<Point> step() {
        return schedule.step();
    }

    /** The record covers about three evaluations of a search for each variable. */
    private List<Point> step(int k) {
        double cost = landscape.bestCost();
        long evaluations = landscape.run().evaluations();
        List<Point> points = searches.get(k).step();
        double effort = (double) (landscape.run().evaluations() - evaluations);
        double keep = Math.exp(-effort / (3.0 * landscape.domain().dimension()));
        gains[k] = keep * gains[k] + (Double.isFinite(cost - landscape.bestCost()) ? cost - landscape.bestCost() : 0);
        efforts[k] = keep * efforts[k] + effort;
        return points;
    }
}
