package org.multimodal.report.internal;

import io.jenetics.Phenotype;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Measures;

/** What is the best solution, is it feasible, and which limits hold it back? */
final class BestSection {
    private static final int MOST_ROWS = 40;
    private static final int MOST_TERMS = 200;

    /** A term holds the solution back if it is within this part of its limit, or within 1e-6 of a limit of 0. */
    private static final double ACTIVE = 1e-4;

    private BestSection() {}

    static String of(History history, Phenotype<?, ?> best) {
        double[] values = history.values(best);
        Measures value = Measures.of(best.fitness());
        String terms = value.isConstrained() ? terms(value) : "";
        return Html.tag("h2", "The best solution")
                + Html.say("Its fitness is %s.", value.isConstrained() ? value.objective() : best.fitness())
                + (history.earlier.contains(best)
                        ? Html.say("It comes from the earlier results. This run has neither evaluated nor beaten it.")
                        : "")
                + terms
                + (values == null ? "" : variables(history.variables, values))
                + copy(history, best);
    }

    private static String terms(Measures value) {
        List<Constrained.Term> terms = value.terms();
        List<String> states = terms.stream().map(BestSection::state).toList();
        Function<String, List<String>> those = state -> IntStream.range(0, terms.size())
                .filter(k -> states.get(k).equals(state))
                .mapToObj(k -> "term " + (k + 1))
                .toList();
        String verdict = !value.isFeasible()
                ? Html.say(
                        "It is not feasible: no point met all limits, and this one misses them least. It fails %s.",
                        Html.some(those.apply("fails"), 20))
                : those.apply("at its limit").isEmpty()
                        ? Html.say("It is feasible, and no term is at its limit.")
                        : Html.say("It is feasible, and held back by %s.", Html.some(those.apply("at its limit"), 20));
        return verdict
                + Html.table(
                        List.of("Term", "Value", "Limit", "State"),
                        IntStream.range(0, Math.min(MOST_TERMS, terms.size()))
                                .mapToObj(k -> List.of(
                                        String.valueOf(k + 1),
                                        Text.of(terms.get(k).value()),
                                        limit(terms.get(k)),
                                        states.get(k))));
    }

    private static String state(Constrained.Term term) {
        boolean active = DoubleStream.of(term.min(), term.max())
                .anyMatch(limit -> Double.isFinite(limit)
                        && Math.abs(term.value() - limit) <= ACTIVE * (limit == 0 ? 0.01 : Math.abs(limit)));
        return !term.isMet() ? "fails" : active ? "at its limit" : "met";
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

    private static String copy(History history, Phenotype<?, ?> best) {
        List<String> texts = Variable.texts(best.genotype());
        boolean named =
                history.values(best) != null && !history.variables.get(0).name().equals("x1");
        String text = history.variables.isEmpty()
                ? best.genotype().toString()
                : named
                        ? IntStream.range(0, texts.size())
                                .mapToObj(i -> history.variables.get(i).name() + " = " + texts.get(i))
                                .collect(Collectors.joining("\n"))
                        : String.join(", ", texts);
        return Html.note("In full, to copy. One click selects it.") + Html.tag("pre", text);
    }
}
