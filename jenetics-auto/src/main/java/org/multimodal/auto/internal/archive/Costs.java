package org.multimodal.auto.internal.archive;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.util.Ranking;

/** Turns a fitness of any kind into one number to minimise, which is all that most strategies need of it. */
final class Costs {
    /** The objective's range is that of the first so many evaluations, so that the costs soon stop shifting. */
    private static final int SAMPLE = 60;

    /** Breaking a limit as far as any point has costs so many times that range. */
    private static final double PENALTY = 3;

    /** So many values that are no numbers keep their costs. */
    private static final int RANKED = 2_000;

    private final Ranking ranking;
    private final NavigableMap<Object, Double> ranked;
    private final Deque<Object> byAge = new ArrayDeque<>();
    private final DoubleSummaryStatistics firstCosts = new DoubleSummaryStatistics();

    /** For each term, the farthest that it has been beyond its limits. */
    private double[] greatestExcess = {};

    private double bestFeasible = Double.POSITIVE_INFINITY;
    private double bestInfeasible = Double.POSITIVE_INFINITY;

    Costs(Ranking ranking, Comparator<Object> order) {
        this.ranking = ranking;
        this.ranked = new TreeMap<>(order);
    }

    void learn(Measures measures) {
        if (measures.terms().isEmpty() || !Double.isFinite(measures.cost())) {
            return;
        }
        if (measures.isFeasible()) {
            bestFeasible = Math.min(bestFeasible, measures.cost());
        } else {
            bestInfeasible = Math.min(bestInfeasible, measures.cost());
        }
        if (firstCosts.getCount() < SAMPLE) {
            firstCosts.accept(measures.cost());
        }
        greatestExcess = Arrays.copyOf(greatestExcess, measures.terms().size());
        for (int k = 0; k < greatestExcess.length; k++) {
            double excess = excess(measures.terms().get(k));
            greatestExcess[k] = Double.isFinite(excess) ? Math.max(excess, greatestExcess[k]) : greatestExcess[k];
        }
    }

    /** Tells whether a limit has ruled out a point that would else be the best. */
    boolean limitsBind() {
        return bestInfeasible < bestFeasible;
    }

    /**
     * An infeasible point gets an exact penalty on top of its objective, or of the best feasible one if that is worse.
     * So it never wins, and yet the costs have no cliff along a limit, which would blind a line search or a surrogate.
     */
    double of(Measures measures) {
        if (!measures.isNumeric()) {
            return rank(measures.fitness());
        }
        if (measures.isFeasible()) {
            return measures.cost();
        }
        double cost = Math.max(measures.cost(), bestFeasible) + penalty(measures.terms());
        return Double.isFinite(cost) ? Math.max(cost, Math.nextUp(bestFeasible)) : ranking.cost(measures.fitness());
    }

    private double penalty(List<Constrained.Term> terms) {
        double sum = 0;
        for (int k = 0; k < Math.min(greatestExcess.length, terms.size()); k++) {
            double excess = excess(terms.get(k));
            sum += excess == 0 ? 0 : excess / Math.max(excess, greatestExcess[k]);
        }
        double range = firstCosts.getMax() - firstCosts.getMin();
        return PENALTY * (range > 0 ? range : 1) * sum;
    }

    private static double excess(Constrained.Term term) {
        return term.isMet() ? 0 : Math.max(term.min() - term.value(), term.value() - term.max());
    }

    /** A fitness that has only an order gets a cost between those of its neighbours in that order. */
    private double rank(Object fitness) {
        Double known = ranked.get(fitness);
        if (known != null) {
            return known;
        }
        Map.Entry<Object, Double> better = ranked.lowerEntry(fitness);
        Map.Entry<Object, Double> worse = ranked.higherEntry(fitness);
        double cost = better == null
                ? worse == null ? 0 : worse.getValue() - 1
                : worse == null ? better.getValue() + 1 : (better.getValue() + worse.getValue()) / 2;
        ranked.put(fitness, cost);
        byAge.add(fitness);
        if (byAge.size() > RANKED) {
            forget(byAge.remove());
        }
        return cost;
    }

    /** The best stays, or a worse value might get a lower cost than it had. */
    private void forget(Object fitness) {
        if (ranked.lowerKey(fitness) == null) {
            byAge.add(fitness);
        } else {
            ranked.remove(fitness);
        }
    }
}
