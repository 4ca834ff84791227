package org.multimodal.common.internal.fitness;

import io.jenetics.Optimize;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.Residuals;
import org.multimodal.common.internal.util.Criteria;

/** Checks that the values of a fitness function suit their run and each other, and builds constrained ones. */
public final class Terms {
    private Terms() {}

    public static boolean isInfeasible(Object fitness) {
        return fitness instanceof Constrained value && !value.isFeasible();
    }

    /** Returns why a search for one objective cannot take a fitness, or null if it can. */
    public static @Nullable String refusal(Object fitness) {
        int count = Measures.of(fitness).objectiveCount();
        return count == 1
                ? null
                : "The fitness has several objectives (%d), but this search takes only one.".formatted(count)
                        + " Use Auto without noisy(), or state all but one as limits of a Constrained fitness.";
    }

    /** Returns why a fitness does not suit a direction or an earlier fitness of its run, or null if it does. */
    public static @Nullable String mismatch(Object fitness, Optimize direction, @Nullable Object earlier) {
        if (fitness instanceof Residuals && direction != Optimize.MINIMUM) {
            return "Residuals need minimizing(), or Optimize.MINIMUM in a study, but the direction is the maximum.";
        }
        if (fitness instanceof Constrained value && value.optimize() != direction) {
            return direction == Optimize.MINIMUM
                    ? "Constrained.maximize(..) needs an engine that is maximizing(), but this one is minimizing()."
                    : "Constrained.minimize(..) needs an engine that is minimizing(), but this one is maximizing().";
        }
        return earlier == null || fitness instanceof Double
                ? null
                : mismatch(Measures.of(earlier), Measures.of(fitness));
    }

    private static @Nullable String mismatch(Measures first, Measures next) {
        if (first.hasGivenUp() || next.hasGivenUp()) {
            return null;
        }
        if (first.terms().size() != next.terms().size()) {
            return change(
                    "A Constrained fitness",
                    "terms",
                    first.terms().size(),
                    next.terms().size());
        }
        if (first.residualCount() != next.residualCount()) {
            return change("A fit", "residuals", first.residualCount(), next.residualCount());
        }
        if (first.objectiveCount() != next.objectiveCount()) {
            return change("A fitness", "objectives", first.objectiveCount(), next.objectiveCount());
        }
        return first.fitness() instanceof Constrained a && next.fitness() instanceof Constrained b
                ? change(a, b)
                : null;
    }

    private static String change(String subject, String things, int first, int next) {
        return "%s must keep its number of %s, but had %d and then %d.".formatted(subject, things, first, next);
    }

    private static @Nullable String change(Constrained first, Constrained next) {
        String message =
                "A Constrained fitness must keep its objectives and terms in their order, but had %s and then %s.";
        for (int k = 0; k < first.objectives().size(); k++) {
            Constrained.Objective a = first.objectives().get(k);
            Constrained.Objective b = next.objectives().get(k);
            if (a.optimize() != b.optimize() || differ(a.name(), b.name(), Criteria.objective(k))) {
                return message.formatted(describe(a), describe(b));
            }
        }
        List<String> names = first.termNames();
        List<String> others = next.termNames();
        for (int k = 0; k < names.size(); k++) {
            if (differ(names.get(k), others.get(k), Criteria.term(k))) {
                return message.formatted(names.get(k), others.get(k));
            }
        }
        return null;
    }

    /** Results from before a name was given lack it. */
    public static boolean differ(String name, String other, String unnamed) {
        return !name.equals(other) && !name.equals(unnamed) && !other.equals(unnamed);
    }

    public static String describe(Constrained.Objective objective) {
        return "the " + objective.optimize().name().toLowerCase(Locale.ROOT) + " of " + objective.name();
    }

    /** Returns a value that has no terms yet. */
    public static Constrained without(Optimize direction, double objective) {
        return direction == Optimize.MINIMUM ? Constrained.minimize(objective) : Constrained.maximize(objective);
    }

    /** Returns the same with the names and directions of some objectives, and values for the first so many. */
    public static Constrained without(List<Constrained.Objective> like, double... values) {
        Constrained.Objective first = like.get(0);
        Constrained value = first.optimize() == Optimize.MINIMUM
                ? Constrained.minimize(first.name(), values[0])
                : Constrained.maximize(first.name(), values[0]);
        for (int k = 1; k < values.length; k++) {
            Constrained.Objective next = like.get(k);
            value = next.optimize() == Optimize.MINIMUM
                    ? value.andMinimize(next.name(), values[k])
                    : value.andMaximize(next.name(), values[k]);
        }
        return value;
    }
}
