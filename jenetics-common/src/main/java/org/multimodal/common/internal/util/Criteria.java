package org.multimodal.common.internal.util;

import io.jenetics.Optimize;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a constrained fitness has beyond one objective and its terms: names, and further objectives. It is immutable.
 */
public final class Criteria implements Serializable {
    public static final Criteria NONE = new Criteria(new String[0], new String[0], new Optimize[0], new double[0]);

    @Serial
    private static final long serialVersionUID = 1L;

    /** The names that are asked for at every evaluation. */
    private static final List<String> TERMS =
            IntStream.rangeClosed(1, 100).mapToObj(k -> "term " + k).toList();

    /** These two end with the last name that was given, and are empty where none was. */
    private final String[] objectiveNames;

    private final String[] termNames;

    /** These two begin with the second objective. */
    private final Optimize[] directions;

    private final double[] values;

    private Criteria(String[] objectiveNames, String[] termNames, Optimize[] directions, double[] values) {
        this.objectiveNames = objectiveNames;
        this.termNames = termNames;
        this.directions = directions;
        this.values = values;
    }

    /** Returns the name of an objective that has none of its own, given its index from 0. */
    public static String objective(int index) {
        return index == 0 ? "objective 1" : "objective " + (index + 1);
    }

    /** Returns the same for a term. */
    public static String term(int index) {
        return index < TERMS.size() ? TERMS.get(index) : "term " + (index + 1);
    }

    public Criteria withObjective(Optimize direction, double value) {
        Optimize[] moreDirections = Arrays.copyOf(directions, values.length + 1);
        double[] moreValues = Arrays.copyOf(values, values.length + 1);
        moreDirections[values.length] = direction;
        moreValues[values.length] = value + 0.0;
        return new Criteria(objectiveNames, termNames, moreDirections, moreValues);
    }

    /** Names the last objective. */
    public Criteria naming(String name) {
        return name.equals(objective(values.length))
                ? this
                : new Criteria(with(objectiveNames, values.length, name), termNames, directions, values);
    }

    public Criteria namingTerm(int index, String name) {
        return name.equals(term(index))
                ? this
                : new Criteria(objectiveNames, with(termNames, index, name), directions, values);
    }

    private static String[] with(String[] names, int index, String name) {
        Require.that(
                !name.isBlank()
                        && name.indexOf('\n') < 0
                        && !Arrays.asList(names).contains(name),
                "The name of an objective or a term",
                '"' + name + '"',
                "one line that is not blank, and used once");
        String[] more = Arrays.copyOf(names, index + 1);
        Arrays.fill(more, names.length, index, "");
        more[index] = name;
        return more;
    }

    public String objectiveName(int index) {
        return index < objectiveNames.length && !objectiveNames[index].isEmpty()
                ? objectiveNames[index]
                : objective(index);
    }

    public String termName(int index) {
        return index < termNames.length && !termNames[index].isEmpty() ? termNames[index] : term(index);
    }

    /** Returns the number of further objectives. */
    public int count() {
        return values.length;
    }

    public Optimize direction(int further) {
        return directions[further];
    }

    public double value(int further) {
        return values[further];
    }

    /** Tells whether a further objective passes a test. */
    public boolean any(DoublePredicate test) {
        return values.length > 0 && Arrays.stream(values).anyMatch(test);
    }

    /** Returns a positive number if this is worse in the first further objective in which the two differ. */
    public int compare(Criteria other) {
        int worse = 0;
        for (int k = 0; worse == 0 && k < Math.min(count(), other.count()); k++) {
            worse = directions[k].compare(other.values[k], values[k]);
        }
        return worse;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Criteria that
                && Arrays.equals(objectiveNames, that.objectiveNames)
                && Arrays.equals(termNames, that.termNames)
                && Arrays.equals(directions, that.directions)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
