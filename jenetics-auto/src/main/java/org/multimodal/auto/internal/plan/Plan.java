package org.multimodal.auto.internal.plan;

import static org.multimodal.auto.internal.plan.Part.SAMPLE;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What runs when. The first stage of the opening or the ending that holds, and whose lead has work, gets the
 * evaluations. Otherwise the rows share them, and they also fill the workers that a stage leaves idle.
 */
public record Plan(List<Stage> opening, List<Row> rows, List<Stage> ending) {
    /** From so many amounts on, a gradient or a full covariance matrix costs too much to open with. */
    public static final int MANY = 50;

    /** A budget below this suggests a fitness so costly that a model of it pays. */
    public static final long COSTLY = 1_000;

    /** With no more discrete variables, the variations of a front soon try all that matters. */
    public static final int FEW = 12;

    /** Returns the plan for some facts, and reads nothing else. {@link Planner} has the table. */
    public static Plan of(Facts facts) {
        return new Planner(facts).plan();
    }

    /** Returns the plan that runs some strategies with equal shares, after a first sample. */
    public static Plan alone(Set<Part> parts) {
        return new Plan(
                List.of(new Stage(SAMPLE, 1, List.of())),
                parts.stream().sorted().map(part -> new Row(part, 1)).toList(),
                List.of());
    }

    /** Returns this plan with a factor on the share of each strategy. With the factor 0 it does not lead either. */
    public Plan times(ToDoubleFunction<Part> factor) {
        UnaryOperator<List<Row>> scaled = table -> table.stream()
                .map(row -> new Row(row.part(), row.share() * factor.applyAsDouble(row.part())))
                .filter(row -> row.share() > 0)
                .toList();
        UnaryOperator<List<Stage>> kept = stages -> stages.stream()
                .filter(stage -> factor.applyAsDouble(stage.lead()) > 0)
                .map(stage -> new Stage(stage.lead(), stage.evaluations(), scaled.apply(stage.beside())))
                .toList();
        return new Plan(kept.apply(opening), scaled.apply(rows), kept.apply(ending));
    }

    public Plan without(Set<Part> parts) {
        return times(part -> parts.contains(part) ? 0 : 1);
    }

    public boolean runs(Part part) {
        return length(part) > 0 || rows.stream().anyMatch(row -> row.part() == part);
    }

    /** Returns the evaluations within which a strategy may lead the opening. */
    public long length(Part lead) {
        return opening.stream()
                .filter(stage -> stage.lead() == lead)
                .mapToLong(Stage::evaluations)
                .sum();
    }

    @Override
    public String toString() {
        return Stream.of(
                        opening.stream().map(stage -> "first " + stage),
                        Stream.of("then " + rows),
                        ending.stream().map(stage -> "last " + stage))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }
}
