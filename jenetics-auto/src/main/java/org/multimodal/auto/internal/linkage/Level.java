package org.multimodal.auto.internal.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** The solutions that have gained equally often, and the groups of variables that vary together among them. */
final class Level {
    private static final int CAPACITY = 512;

    private final int[] variables;
    private final List<double[]> members = new ArrayList<>();
    private List<int[]> groups = List.of();
    private int added;
    private int addedAtLastTree;

    Level(int[] variables) {
        this.variables = variables;
    }

    void add(double[] values) {
        if (members.size() < CAPACITY) {
            members.add(values);
        } else {
            members.set(added % CAPACITY, values);
        }
        added++;
    }

    List<double[]> members() {
        return members;
    }

    /** Returns the groups of variables, smallest first. They are learnt again when the level has grown by a tenth. */
    List<int[]> groups(RandomGenerator random) {
        if (added - addedAtLastTree > members.size() / 10) {
            addedAtLastTree = added;
            groups = LinkageTree.groups(members, variables, random);
        }
        return groups;
    }
}
