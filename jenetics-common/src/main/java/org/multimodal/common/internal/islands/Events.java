package org.multimodal.common.internal.islands;

import io.jenetics.Gene;
import org.multimodal.common.Event;
import org.multimodal.common.internal.run.Place;

/** Turns an island's events into the run's. */
final class Events {
    private Events() {}

    /** Returns an event with the run's count of evaluations, and with numbers that no other island's children have. */
    static <G extends Gene<?, G>, C extends Comparable<? super C>> Event<G, C> ofTheRun(
            Event<G, C> event, long evaluations, Place place) {
        if (event instanceof Event.Restarted<G, C> e) {
            return new Event.Restarted<>(evaluations, e.cause(), e.best());
        }
        if (event instanceof Event.TrapLaid<G, C> e) {
            return new Event.TrapLaid<>(evaluations, e.trap());
        }
        if (event instanceof Event.Forked<G, C> e) {
            return new Event.Forked<>(evaluations, number(e.child(), place), e.cube());
        }
        if (event instanceof Event.CubeMoved<G, C> e) {
            return new Event.CubeMoved<>(evaluations, number(e.child(), place), e.cube());
        }
        if (event instanceof Event.ChildDropped<G, C> e) {
            return new Event.ChildDropped<>(evaluations, number(e.child(), place), e.best());
        }
        if (event instanceof Event.StateChanged<G, C> e) {
            return new Event.StateChanged<>(evaluations, e.state());
        }
        if (event instanceof Event.Ascended<G, C> e) {
            return new Event.Ascended<>(evaluations, e.summit());
        }
        throw new IllegalArgumentException("An island cannot tell of " + event);
    }

    private static long number(long child, Place place) {
        return (child - 1) * place.count() + place.index() + 1;
    }
}
