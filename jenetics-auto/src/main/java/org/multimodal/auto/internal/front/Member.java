package org.multimodal.auto.internal.front;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.strategy.Solution;

/** A solution with finite objectives. */
final class Member {
    final Solution solution;

    /** The objectives, as numbers to minimise. */
    final double[] costs;

    /** For each kind of frame, the volume that it alone dominated when it was last looked at. */
    final double[] shares = new double[FrontArchive.FRAMES];

    /** How often it has been a parent. */
    int turns;

    /** Its place for a model, once one has needed that. */
    double @Nullable [] features;

    Member(Solution solution, double[] costs) {
        this.solution = solution;
        this.costs = costs;
    }

    double[] x() {
        return solution.x();
    }

    /** Returns so many members with the least distances, nearest first. */
    static List<Member> nearest(Iterable<Member> members, int count, ToDoubleFunction<Member> distance) {
        List<Member> nearest = new ArrayList<>(count + 1);
        double[] distances = new double[count + 1];
        for (Member member : members) {
            double own = distance.applyAsDouble(member);
            int place = nearest.size();
            for (; place > 0 && own < distances[place - 1]; place--) {
                distances[place] = distances[place - 1];
            }
            if (place < count) {
                distances[place] = own;
                nearest.add(place, member);
                nearest.subList(Math.min(count, nearest.size()), nearest.size()).clear();
            }
        }
        return nearest;
    }
}
