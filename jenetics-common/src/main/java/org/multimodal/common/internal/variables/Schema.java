package org.multimodal.common.internal.variables;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Require;

/** The variables of one codec in their order, with their conditions. A point is an array of their scales' values. */
public final class Schema implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // It is one of the JDK's lists.
    private final List<Scale> scales;

    @SuppressWarnings("serial") // They are the JDK's lists.
    private final List<List<Condition>> conditions;

    /** The index of names. A copy that has travelled builds its own. */
    private transient volatile @Nullable Map<String, Integer> positions;

    /** Throws {@link IllegalArgumentException} if the variables do not go together. */
    public Schema(List<Declaration> variables) {
        Require.atLeast("The number of variables", variables.size(), 1);
        this.scales = variables.stream().map(Declaration::scale).toList();
        Set<String> names = new HashSet<>();
        for (Scale scale : scales) {
            Require.that(
                    names.add(Scale.key(scale.name())), "The name of a variable", scale.name(), "unlike the others");
        }
        this.conditions = IntStream.range(0, scales.size())
                .mapToObj(i -> conditionsOf(i, variables))
                .toList();
    }

    /** A variable inherits its parents' conditions, so that no reader has to follow a chain of them. */
    private List<Condition> conditionsOf(int position, List<Declaration> variables) {
        SortedMap<Integer, List<Long>> needed = new TreeMap<>();
        List<Integer> lineage = new ArrayList<>(List.of(position));
        for (int k = 0; k < lineage.size(); k++) {
            Declaration child = variables.get(lineage.get(k));
            for (Declaration.Clause clause : child.clauses()) {
                int parent = parentOf(child, clause);
                if (parent == position) {
                    throw new IllegalArgumentException("The variable %s depends on itself, by the condition of %s."
                            .formatted(
                                    scales.get(position).name(), child.scale().name()));
                }
                if (!needed.containsKey(parent)) {
                    lineage.add(parent);
                }
                needed.merge(
                        parent,
                        clause.indices(),
                        (a, b) -> a.stream().filter(b::contains).toList());
            }
        }
        needed.forEach((parent, indices) -> requireSome(indices, position, parent));
        return needed.entrySet().stream()
                .map(entry -> new Condition(entry.getKey() - position, entry.getValue()))
                .toList();
    }

    private int parentOf(Declaration child, Declaration.Clause clause) {
        int parent = find(clause.parent());
        if (parent < 0) {
            throw new IllegalArgumentException(
                    "The variable %s depends on %s, so give that very variable to Variables.of(..) too."
                            .formatted(child.scale().name(), clause.parent().name()));
        }
        return parent;
    }

    private void requireSome(List<Long> indices, int position, int parent) {
        if (indices.isEmpty()) {
            throw new IllegalArgumentException(("The variable %s is never active, as no value of %s meets all its"
                            + " conditions. To allow several values, list them in one onlyIf(..).")
                    .formatted(scales.get(position).name(), scales.get(parent).name()));
        }
    }

    /** A fitness that has travelled to another JVM holds copies of the variables, so they are compared by value. */
    private int find(Scale scale) {
        Map<String, Integer> index = positions;
        if (index == null) {
            index = new HashMap<>();
            for (Scale each : scales) {
                index.put(each.name(), index.size());
            }
            positions = index;
        }
        Integer position = index.get(scale.name());
        return position != null && scales.get(position).equals(scale) ? position : -1;
    }

    public int positionOf(Scale scale) {
        int position = find(scale);
        if (position < 0) {
            throw Require.violation(
                    "The variable",
                    scale.name(),
                    "one of " + scales.stream().map(Scale::name).toList());
        }
        return position;
    }

    public double[] defaults() {
        return scales.stream().mapToDouble(Scale::middle).toArray();
    }

    private boolean isIdle(double[] point, int position) {
        for (Condition condition : conditions.get(position)) {
            int parent = condition.parentOf(position);
            if (!condition.isMetBy(scales.get(parent).indexOf(point[parent]))) {
                return true;
            }
        }
        return false;
    }

    /** Returns a point with its idle variables at their defaults. */
    public double[] canonical(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> isIdle(point, i) ? scales.get(i).middle() : point[i])
                .toArray();
    }

    /** Returns the canonical point of a genotype. */
    public double[] decode(Genotype<DoubleGene> genotype) {
        Require.that(
                genotype.length() == scales.size(),
                "The number of chromosomes",
                genotype.length(),
                "that of the variables, " + scales.size());
        return canonical(IntStream.range(0, scales.size())
                .mapToDouble(i -> scales.get(i).value(genotype.get(i).gene().doubleValue()))
                .toArray());
    }

    /** Returns the genotype of a point of a schema that has all these variables, in any order. */
    public Genotype<DoubleGene> encode(Schema source, double[] point) {
        return Genotype.of(IntStream.range(0, scales.size())
                .mapToObj(i -> new NamedChromosome(
                        scales.get(i), conditions.get(i), scales.get(i).gene(point[source.positionOf(scales.get(i))])))
                .toList());
    }

    /** Returns the names and values of the active variables. */
    public String text(double[] point) {
        return IntStream.range(0, point.length)
                .filter(i -> !isIdle(point, i))
                .mapToObj(i -> scales.get(i).name() + "=" + scales.get(i).text(point[i]))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
