package org.multimodal.auto.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;

/** A strategy under way, and its latest batch. It is told when each point of that has its solution. */
final class Lane {
    final Part part;
    final Strategy strategy;
    private List<double[]> points = List.of();
    private Solution[] solutions = {};
    private int taken;
    private int open;
    private double least = Double.POSITIVE_INFINITY;

    /** A place in the batch, which waits for its solution. */
    record Place(Lane lane, int index) {
        void answer(Solution solution) {
            lane.solutions[index] =
                    solution.cost() < lane.least || lane.strategy.needsResiduals() ? solution : solution.condensed();
            lane.least = solution.cost() < lane.least ? solution.cost() : lane.least;
            if (--lane.open == 0) {
                lane.tell();
            }
        }
    }

    Lane(Part part, Strategy strategy) {
        this.part = part;
        this.strategy = strategy;
    }

    boolean isOver() {
        return open == 0 && strategy.isOver();
    }

    /** Tells whether all points of its batch are handed out, and some have no solution yet. */
    boolean isWaiting() {
        return open > 0 && taken == points.size();
    }

    /** Tells whether it has points to hand out now that belong with its last ones. */
    boolean isUnfinished() {
        return taken < points.size() || (open == 0 && !strategy.isOver() && !strategy.isBetweenIterations());
    }

    /** Returns the places of up to so many points, of a new batch if the last one is done. */
    List<Place> take(int most, int wanted) {
        if (open == 0) {
            points = strategy.ask(wanted);
            solutions = new Solution[points.size()];
            open = points.size();
            taken = 0;
            if (open == 0) {
                tell();
            }
        }
        List<Place> places = new ArrayList<>();
        while (places.size() < most && taken < points.size()) {
            places.add(new Place(this, taken++));
        }
        return places;
    }

    double[] point(Place place) {
        return points.get(place.index());
    }

    private void tell() {
        strategy.tell(Arrays.asList(solutions));
    }
}
