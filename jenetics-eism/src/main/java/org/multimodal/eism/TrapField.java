package org.multimodal.eism;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.random.RandomGenerator;
import org.multimodal.common.internal.Optimum;

/** The traps that all groups of a run share. When it is full the oldest go, which bounds memory and time. */
final class TrapField {
    static final int CAPACITY = 1_024;

    private final Deque<Laid> traps = new ArrayDeque<>();

    /** A trap, and the optimum that the group which left it went on to. */
    private static final class Laid {
        private final Trap trap;
        private final Optimum optimum;
        private boolean armed;

        Laid(Trap trap, Optimum optimum, boolean armed) {
            this.trap = trap;
            this.optimum = optimum;
            this.armed = armed;
        }
    }

    /** Lays a trap. One that is not armed only notes who passes. */
    synchronized void lay(Trap trap, Optimum optimum, boolean armed) {
        if (traps.size() == CAPACITY) {
            traps.removeFirst();
        }
        traps.addLast(new Laid(trap, optimum, armed));
    }

    /** Gives each trap that covers a group one chance, ever, to capture it. */
    synchronized boolean captures(Cloud group, Trail trail, double probability, RandomGenerator random) {
        for (Laid laid : traps) {
            if (laid.trap.covers(group) && !trail.hasEncountered(laid.trap)) {
                if (laid.armed && random.nextDouble() < probability) {
                    return true;
                }
                trail.encounter(laid.trap);
            }
        }
        return false;
    }

    /** Arms the traps that foretold where a group would end, and removes those that it passed on its way elsewhere. */
    synchronized void review(Trail trail, Optimum end) {
        traps.removeIf(laid -> trail.hasEncountered(laid.trap) && !laid.optimum.isSame(end));
        traps.forEach(laid -> laid.armed |= trail.hasEncountered(laid.trap));
    }

    /** Tells whether a point lies in an armed trap. As a constraint, this is asked on the engine's executor. */
    synchronized boolean contains(double[] x) {
        return traps.stream().anyMatch(laid -> laid.armed && laid.trap.contains(x));
    }
}
