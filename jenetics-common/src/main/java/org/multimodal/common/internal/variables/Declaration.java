package org.multimodal.common.internal.variables;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.multimodal.common.internal.util.Require;

/** A variable as the user has declared it, before it has a position among others. */
public record Declaration(Scale scale, List<Clause> clauses) implements Serializable {
    /** One call of {@code onlyIf}, with the indices of the parent's values. */
    public record Clause(Scale parent, List<Long> indices) implements Serializable {}

    public static Declaration of(Scale scale) {
        Require.that(
                !Scale.key(scale.name()).isEmpty() && scale.name().chars().noneMatch(Character::isISOControl),
                "The name of a variable",
                '"' + scale.name() + '"',
                "one line with a letter or a digit");
        return new Declaration(scale, List.of());
    }

    /** Returns this variable with one more condition, on values of the parent's scale. */
    public Declaration onlyIf(Scale parent, List<Double> values) {
        Require.that(
                parent.isDiscrete(),
                "The variable on which " + scale.name() + " depends",
                "the real variable " + parent.name(),
                "a choice, a whole number or stepped");
        Require.atLeast(
                "The number of values of " + parent.name() + " that " + scale.name() + " needs", values.size(), 1);
        List<Long> indices =
                values.stream().map(parent::indexOf).distinct().sorted().toList();
        return new Declaration(
                scale,
                Stream.concat(clauses.stream(), Stream.of(new Clause(parent, indices)))
                        .toList());
    }
}
