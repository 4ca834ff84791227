package org.multimodal.auto.internal.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.multimodal.common.internal.variables.Condition;

/** Which variables count only while others have certain values. The fitness does not see an idle one. */
final class Conditions {

    private final Map<Integer, List<Need>> needs = new HashMap<>();

    /** A condition on the variable in a place, whose values are counted from the least. */
    record Need(int place, double least, Condition condition) {}

    /** So many consecutive values of a variable, counted from its least, which all make the same variables idle. */
    record Range(double first, double count, BitSet idle) {}

    void add(int place, Need need) {
        needs.computeIfAbsent(place, none -> new ArrayList<>()).add(need);
    }

    boolean isEmpty() {
        return needs.isEmpty();
    }

    boolean isIdle(int place, double[] x) {
        for (Need need : needs.getOrDefault(place, List.of())) {
            if (!need.condition().isMetBy((long) (x[need.place()] - need.least()))) {
                return true;
            }
        }
        return false;
    }

    /** Gives the parents of a variable values that meet its conditions. */
    void activate(int place, double[] x, RandomGenerator random) {
        for (Need need : needs.getOrDefault(place, List.of())) {
            List<Long> indices = need.condition().indices();
            x[need.place()] = need.least() + indices.get(random.nextInt(indices.size()));
        }
    }

    /**
     * Orders some places so that each follows its parents, and otherwise the highest comes first. A variable has the
     * conditions of its parents too, and so more than they have.
     */
    List<Integer> parentsFirst(int[] places) {
        return IntStream.of(places)
                .boxed()
                .sorted(Comparator.comparingInt((Integer place) ->
                                needs.getOrDefault(place, List.of()).size())
                        .thenComparing(Comparator.reverseOrder()))
                .toList();
    }

    /** Parts all values of a variable into ranges. A child with only one value is the same whether idle or not. */
    List<Range> ranges(int parent, Space<?> space) {
        Map<Integer, Condition> children = new HashMap<>();
        needs.forEach((child, own) -> own.stream()
                .filter(need -> need.place() == parent && space.variable(child).count() > 1)
                .forEach(need -> children.put(child, need.condition())));
        NavigableSet<Double> ends = new TreeSet<>(List.of(space.variable(parent).count()));
        for (Condition condition : children.values()) {
            condition.indices().forEach(index -> ends.addAll(List.of((double) index, index + 1.0)));
        }
        List<Range> ranges = new ArrayList<>();
        double first = 0;
        for (double end : ends.tailSet(0.0, false)) {
            BitSet idle = new BitSet();
            long index = (long) first;
            children.forEach((child, condition) -> idle.set(child, !condition.isMetBy(index)));
            ranges.add(new Range(first, end - first, idle));
            first = end;
        }
        return ranges;
    }
}
