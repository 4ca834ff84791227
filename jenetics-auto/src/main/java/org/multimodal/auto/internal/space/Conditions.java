package org.multimodal.auto.internal.space;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multimodal.common.internal.variables.Condition;

/** Which variables count only while others have certain values. The fitness does not see an idle one. */
final class Conditions {

    private final Map<Integer, List<Need>> needs = new HashMap<>();

    /** A condition on the variable in a place, whose values are counted from the least. */
    record Need(int place, double least, Condition condition) {}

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
}
