package org.multimodal.report.internal;

import io.jenetics.Phenotype;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.report.internal.text.Html;
import org.multimodal.report.internal.text.Text;

/** What is the best solution, is it feasible, and which limits hold it back? */
final class BestSection {
    private static final int MOST_ROWS = 40;
    private static final int MOST_TERMS = 200;

    /** A term holds the solution back if it is within this part of its limit, or within 1e-6 of a limit of 0. */
    private static final double ACTIVE = 1e-4;

    private static final double NEAR = 0.02;

    /** How a term stands to its limit. */
    enum State {
        FAILS("fails"),
        AT_ITS_LIMIT("at its limit"),
        NEAR_ITS_LIMIT("near its limit"),
        MET("met");

        private final String text;

        State(String text) {
            this.text = text;
        }
    }

    private BestSection() {}

    static String of(History history, Phenotype<?, ?> best) {
        double[] values = history.values(best.genotype());
        Measures value = Measures.of(best.fitness());
        String terms = value.isConstrained() ? terms(value, history) : "";
        return Html.tag("h2", "The best solution")
                + Html.say("Its fitness is %s.", value.isConstrained() ? value.objective() : best.fitness())
                + (history.earlier.contains(best)
                        ? Html.say("It comes from the earlier results. This run has neither evaluated nor beaten it.")
                        : "")
                + terms
                + (values == null ? "" : variables(history.variables, values))
                + Html.note("In full, to copy. One click selects it.")
                + Html.tag("pre", history.inFull(best.genotype()));
    }

    private static String terms(Measures value, History history) {
        List<Constrained.Term> terms = value.terms();
        List<State> states = terms.stream().map(BestSection::state).toList();
        List<String> failing = IntStream.range(0, terms.size())
                .filter(k -> !terms.get(k).isMet())
                .mapToObj(value.termNames()::get)
                .toList();
        String verdict = !value.isFeasible()
                ? Html.say(
                        "It is not feasible: no point met all limits, and this one misses them least. It fails %s.",
                        Html.some(failing, 20))
                : feasible(value, states, history);
        return verdict
                + Html.table(
                        List.of("Term", "Value", "Limit", "State"),
                        IntStream.range(0, Math.min(MOST_TERMS, terms.size()))
                                .mapToObj(k -> List.of(
                                        value.termNames().get(k).replaceFirst("^term (\\d+)$", "$1"),
                                        Text.of(terms.get(k).value()),
                                        limit(terms.get(k)),
                                        states.get(k).text)));
    }

    /**
     * A discrete solution seldom reaches a limit exactly. Better points beyond one show that it holds the solution
     * back.
     */
    private static String feasible(Measures value, List<State> states, History history) {
        Function<IntPredicate, List<String>> those = test -> IntStream.range(0, states.size())
                .filter(test)
                .mapToObj(value.termNames()::get)
                .toList();
        IntPredicate costly =
                k -> history.breaking.getOrDefault(k, Double.POSITIVE_INFINITY) < history.cost(value.objective());
        List<String> holding = those.apply(
                k -> states.get(k) == State.AT_ITS_LIMIT || (states.get(k) == State.NEAR_ITS_LIMIT && costly.test(k)));
        List<String> others = those.apply(k -> states.get(k) == State.MET && costly.test(k));
        return (holding.isEmpty()
                        ? Html.say("It is feasible.")
                        : Html.say("It is feasible, and held back by %s.", Html.some(holding, 20)))
                + (others.isEmpty()
                        ? ""
                        : Html.say("Better points elsewhere were ruled out by %s.", Html.some(others, 20)));
    }

    static State state(Constrained.Term term) {
        if (!term.isMet()) {
            return State.FAILS;
        }
        double slack = DoubleStream.of(term.min(), term.max())
                .filter(Double::isFinite)
                .map(limit -> Math.abs(term.value() - limit) / (limit == 0 ? 0.01 : Math.abs(limit)))
                .min()
                .orElse(1);
        return slack <= ACTIVE ? State.AT_ITS_LIMIT : slack <= NEAR ? State.NEAR_ITS_LIMIT : State.MET;
    }

    private static String limit(Constrained.Term term) {
        return Double.isInfinite(term.min())
                ? "at most " + Text.of(term.max())
                : Double.isInfinite(term.max())
                        ? "at least " + Text.of(term.min())
                        : Text.of(term.min()) + " to " + Text.of(term.max());
    }

    private static String variables(List<Variable> variables, double[] values) {
        List<String> bounded = IntStream.range(0, values.length)
                .filter(i -> !variables.get(i).bound(values[i]).isEmpty())
                .mapToObj(i -> variables.get(i).name() + " (" + variables.get(i).bound(values[i]) + ")")
                .toList();
        String verdict = !bounded.isEmpty()
                ? Html.say("On a bound: %s. A wider range there may allow a better solution.", Html.some(bounded, 20))
                : variables.stream().anyMatch(variable -> variable.labels().isEmpty())
                        ? Html.say("No variable lies on a bound.")
                        : "";
        return verdict
                + (values.length > MOST_ROWS
                        ? ""
                        : Html.table(
                                List.of("Variable", "Value", "Range"),
                                IntStream.range(0, values.length).mapToObj(i -> row(variables.get(i), values[i]))));
    }

    private static List<String> row(Variable variable, double value) {
        return List.of(
                variable.name(),
                variable.text(value),
                variable.labels().isEmpty()
                        ? variable.text(variable.min()) + " to " + variable.text(variable.max())
                        : variable.labels().size() + " options");
    }
}
