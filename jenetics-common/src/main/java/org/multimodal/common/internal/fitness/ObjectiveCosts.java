package org.multimodal.common.internal.fitness;

import io.jenetics.Optimize;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.Vectors;

/** Turns the objectives of a run's fitness values into numbers to minimise, even those that have only an order. */
public final class ObjectiveCosts {
    /** So many values that are no numbers keep their costs. Later ones lie between those, and may tie. */
    private static final int RANKED = 100_000;

    private final Optimize direction;
    private final Map<Integer, NavigableMap<Object, Double>> ranked = new HashMap<>();

    public ObjectiveCosts(Optimize direction) {
        this.direction = direction;
    }

    /** Returns the costs of a fitness, or null if one is NaN or infinite. A better value never has a greater cost. */
    public double @Nullable [] of(Object fitness) {
        boolean isVec = Vectors.isVec(fitness);
        if (isVec && Vectors.flaw(fitness) > 0) {
            return null;
        }
        List<Constrained.Objective> objectives = Measures.of(fitness).objectives(direction);
        double[] costs = new double[objectives.size()];
        for (int i = 0; i < costs.length; i++) {
            Constrained.Objective own = objectives.get(i);
            costs[i] = isVec && Double.isNaN(own.value())
                    ? rank(fitness, i)
                    : (own.optimize() == Optimize.MINIMUM ? own.value() : -own.value()) + 0.0;
            if (!Double.isFinite(costs[i])) {
                return null;
            }
        }
        return costs;
    }

    /** Returns a negative number if the first fitness is better in an objective, in the exact order of its class. */
    public int compare(Object a, Object b, int index) {
        if (a instanceof Constrained first && b instanceof Constrained second) {
            Constrained.Objective own = first.objectives().get(index);
            return own.optimize().compare(second.objectives().get(index).value(), own.value());
        }
        return direction == Optimize.MINIMUM ? Vectors.compare(a, b, index) : Vectors.compare(b, a, index);
    }

    /** Tells whether a fitness is feasible, and at least as good as another in each of their objectives. */
    public boolean covers(Object fitness, Object other) {
        int count = Measures.of(other).objectiveCount();
        return !Terms.isInfeasible(fitness)
                && !Ranking.isNaN(fitness)
                && Measures.of(fitness).objectiveCount() == count
                && IntStream.range(0, count).allMatch(i -> compare(fitness, other, i) <= 0);
    }

    /** The Vec's own distance places a value, if that keeps it between its neighbours. */
    private double rank(Object vec, int index) {
        NavigableMap<Object, Double> known =
                ranked.computeIfAbsent(index, i -> new TreeMap<>((a, b) -> compare(a, b, i)));
        Map.Entry<Object, Double> better = known.floorEntry(vec);
        Map.Entry<Object, Double> worse = known.ceilingEntry(vec);
        boolean full = known.size() >= RANKED;
        double cost;
        if (better == null || worse == null) {
            Map.Entry<Object, Double> end = better == null ? worse : better;
            double way = end == null || full ? 0 : Vectors.distance(vec, end.getKey(), index);
            cost = end == null ? 0 : end.getValue() + (better == null ? -way : way);
        } else {
            double below = full ? 0 : Vectors.distance(vec, better.getKey(), index);
            double part = below > 0 ? below / (below + Vectors.distance(vec, worse.getKey(), index)) : 0;
            cost = Math.min(worse.getValue(), better.getValue() + part * (worse.getValue() - better.getValue()));
        }
        if (!full) {
            known.putIfAbsent(vec, cost);
        }
        return cost;
    }
}
