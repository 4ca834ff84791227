package org.multimodal.auto.internal.study;

import io.jenetics.Gene;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.studies.StudyEvent;
import org.multimodal.common.internal.table.KnownResults;

/**
 * The events of a study, and the state that they lead to. An event is in the journal before it counts.
 *
 * <p>The search's own state is never stored. It is found again by asking and telling as the events say. If the search
 * then proposes other points, as that of another release or budget does, a new one starts from all the results.
 */
final class Log<G extends Gene<?, G>, C extends Comparable<? super C>> {

    private final Function<Consumer<Event<G, C>>, Trials<G, C>> start;
    private final Consumer<List<StudyEvent>> journal;
    private final List<StudyEvent> events;

    /** What the listeners have yet to hear. They hear it last, so that one which throws loses nothing. */
    private final Deque<Event<G, C>> news = new ArrayDeque<>();

    private Trials<G, C> trials;
    private KnownResults known;

    /** The function makes the state before all events, given its listener. */
    Log(
            Function<Consumer<Event<G, C>>, Trials<G, C>> start,
            List<StudyEvent> earlier,
            Consumer<List<StudyEvent>> journal) {
        this.start = start;
        this.journal = journal;
        this.events = new ArrayList<>(earlier);
        this.trials = start.apply(news::add);
        this.known = survey(events);
        if (!replay()) {
            restart(StudyEvent.of(StudyEvent.Kind.RESTARTED, 0));
        }
    }

    /** Records an event at which a new search begins. The listeners are to hear everything again. */
    void restart(StudyEvent event) {
        restart(List.of(event));
    }

    private void restart(List<StudyEvent> more) {
        journal.accept(more);
        events.addAll(more);
        known = survey(events);
        rebuild();
    }

    /** Returns all events as they count today, including results that have been amended since. */
    List<StudyEvent> events() {
        return events.stream().map(this::judged).toList();
    }

    /** Returns the result of the study's own that shows its kind of fitness, or null if it has none. */
    @Nullable
    Object ownResult() {
        return known.own();
    }

    private KnownResults survey(List<StudyEvent> all) {
        KnownResults survey = new KnownResults(trials.ranking().optimize());
        Map<Long, StudyEvent> amendments = amendments(all);
        for (StudyEvent event : all) {
            if (event.kind() == StudyEvent.Kind.KNOWN) {
                survey.noteKnown(event.fitness());
            } else if (event.kind().hasAResult()) {
                survey.noteOwn(amendments.getOrDefault(event.number(), event).fitness());
            }
        }
        return survey;
    }

    private static Map<Long, StudyEvent> amendments(List<StudyEvent> all) {
        Map<Long, StudyEvent> amendments = new HashMap<>();
        all.stream()
                .filter(event -> event.kind() == StudyEvent.Kind.AMENDED)
                .forEach(event -> amendments.put(event.number(), event));
        return amendments;
    }

    private StudyEvent judged(StudyEvent event) {
        return judged(event, known);
    }

    /** A known result of another kind counts as withdrawn, so its number stays in use and its point is free again. */
    private static StudyEvent judged(StudyEvent event, KnownResults by) {
        Object result = event.fitness();
        if (event.kind() != StudyEvent.Kind.KNOWN || result == null) {
            return event;
        }
        Object today = by.judged(result);
        return today == null
                ? StudyEvent.of(StudyEvent.Kind.WITHDRAWN, event.number())
                : new StudyEvent(event.kind(), event.number(), event.values(), today);
    }

    Trials<G, C> trials() {
        return trials;
    }

    /** Tells whether the search has proposed what the events say. */
    private boolean replay() {
        int origin = IntStream.range(0, events.size())
                .filter(k -> events.get(k).kind() == StudyEvent.Kind.RESTARTED
                        || events.get(k).kind() == StudyEvent.Kind.AMENDED)
                .max()
                .orElse(0);
        Map<Long, StudyEvent> amendments = amendments(events);
        events.subList(0, origin).forEach(event -> trials.apply(amended(event, amendments.get(event.number()))));
        List<long[]> proposed = new ArrayList<>();
        for (StudyEvent event : events.subList(origin, events.size())) {
            if (event.kind() == StudyEvent.Kind.PROPOSED) {
                proposed.add(event.values());
            } else if (event.kind() != StudyEvent.Kind.ASKED) {
                trials.apply(judged(event));
            } else if (event.number() == 0
                    || Arrays.deepEquals(trials.propose((int) event.number()).toArray(), proposed.toArray())) {
                proposed.clear();
            } else {
                return false;
            }
        }
        return true;
    }

    private StudyEvent amended(StudyEvent event, @Nullable StudyEvent amendment) {
        return amendment != null && event.kind().hasAResult()
                ? new StudyEvent(event.kind(), event.number(), event.values(), amendment.fitness())
                : judged(event);
    }

    private void rebuild() {
        news.clear();
        trials = start.apply(news::add);
        replay();
    }

    /**
     * Records events that have been checked, and lets them count. If they change how the known results count, a new
     * search begins, and this returns true.
     */
    boolean add(List<StudyEvent> more) {
        if (more.isEmpty()) {
            return false;
        }
        boolean isSettled = KnownResults.isWhole(known.own())
                && more.stream().noneMatch(event -> event.kind() == StudyEvent.Kind.KNOWN);
        KnownResults next = isSettled ? known : survey(joined(events, more));
        if (!isSettled && events.stream().anyMatch(event -> countsOtherwise(event, next))) {
            restart(joined(more, List.of(StudyEvent.of(StudyEvent.Kind.RESTARTED, 0))));
            return true;
        }
        journal.accept(more);
        events.addAll(more);
        known = next;
        more.forEach(event -> trials.apply(judged(event)));
        return false;
    }

    private boolean countsOtherwise(StudyEvent event, KnownResults next) {
        return !Objects.equals(judged(event).fitness(), judged(event, next).fitness());
    }

    private static List<StudyEvent> joined(List<StudyEvent> first, List<StudyEvent> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Opens trials for some guesses, and for so many points of the search. Returns their events. */
    List<StudyEvent> request(List<long[]> guesses, int count) {
        List<StudyEvent> request = new ArrayList<>();
        try {
            for (long[] guess : guesses) {
                request.add(new StudyEvent(StudyEvent.Kind.GUESSED, trials.nextNumber(), guess, null));
                trials.apply(request.get(request.size() - 1));
            }
            long number = trials.nextNumber();
            for (long[] point : count == 0 ? List.<long[]>of() : trials.propose(count)) {
                request.add(new StudyEvent(StudyEvent.Kind.PROPOSED, number++, point, null));
            }
            request.add(StudyEvent.of(StudyEvent.Kind.ASKED, count));
            journal.accept(request);
        } catch (RuntimeException e) {
            // The search has moved on, and the journal has not.
            rebuild();
            news.clear();
            throw e;
        }
        events.addAll(request);
        return request.subList(0, request.size() - 1);
    }

    /** Tells whether the last event was a request that got nothing, as any further one would. */
    boolean hasJustRunDry() {
        int last = events.size() - 1;
        return last >= 0
                && events.get(last).kind() == StudyEvent.Kind.ASKED
                && (last == 0 || !events.get(last - 1).kind().isPartOfARequest());
    }

    @Nullable
    Event<G, C> nextNews() {
        return news.poll();
    }
}
