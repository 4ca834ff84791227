package org.multimodal.auto.internal.restart;

import org.multimodal.common.internal.population.Group;

/**
 * A population, and the patience with it.
 *
 * @param gainFactor how many times the spread of its costs it is trusted to gain yet
 * @param goal a cost that it must be able to beat before the best of the run is asked of it
 */
public record Attempt(Group group, double gainFactor, double goal) {
    public Attempt(Group group, double gainFactor) {
        this(group, gainFactor, Double.POSITIVE_INFINITY);
    }

    public boolean cannotReach(double cost) {
        return group.progress().cannotReach(group.bestCost() > goal ? goal : cost, gainFactor);
    }
}
