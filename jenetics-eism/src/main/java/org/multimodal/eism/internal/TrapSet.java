package org.multimodal.eism.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.random.RandomGenerator;
import org.multimodal.common.Event;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.run.Run;

/** The traps that all groups of a run share. When it is full the oldest go, which bounds memory and time. */
public final class TrapSet {
    /** The paper's P_init. */
    public static final double USUAL_PROBABILITY = 0.5;

    /** Stands in for the paper's field, which forgets no trap. */
    public static final int AMPLE_CAPACITY = 1_024;

    /** A valley that draws many groups keeps renewing its traps, so the newest are enough. */
    public static final int CAUTIOUS_CAPACITY = 64;

    private final int capacity;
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

    /** Each generation is checked against every trap, so the capacity sets what a long run costs. */
    public TrapSet(int capacity) {
        this.capacity = capacity;
    }

    /** Lays a trap. One that is not armed only notes who passes. */
    public synchronized void lay(Trap trap, Optimum optimum, boolean armed) {
        if (traps.size() == capacity) {
            traps.removeFirst();
        }
        traps.addLast(new Laid(trap, optimum, armed));
    }

    /** Lays the ellipsoids of a group's history as traps, and tells the run's listeners. */
    public void lay(SearchHistory history, Optimum optimum, boolean armed, Run<?, ?> run) {
        for (Trap trap : history.ellipsoids()) {
            lay(trap, optimum, armed);
            run.emit(new Event.TrapLaid<>(run.evaluations(), trap));
        }
    }

    /** Gives each trap that covers a group one chance, ever, to capture it. */
    public synchronized boolean captures(
            Moments group, SearchHistory history, double probability, RandomGenerator random) {
        for (Laid laid : traps) {
            if (laid.trap.covers(group) && !history.hasEncountered(laid.trap)) {
                if (laid.armed && random.nextDouble() < probability) {
                    return true;
                }
                history.encounter(laid.trap);
            }
        }
        return false;
    }

    /** Arms the traps that foretold where a group would end, and removes those that it passed on its way elsewhere. */
    public synchronized void review(SearchHistory history, Optimum end) {
        traps.removeIf(laid -> history.hasEncountered(laid.trap) && !laid.optimum.isSame(end));
        traps.forEach(laid -> laid.armed |= history.hasEncountered(laid.trap));
    }

    /** Tells whether a point lies in an armed trap. As a constraint, this is asked on the engine's executor. */
    public synchronized boolean contains(double[] x) {
        return traps.stream().anyMatch(laid -> laid.armed && laid.trap.contains(x));
    }
}
