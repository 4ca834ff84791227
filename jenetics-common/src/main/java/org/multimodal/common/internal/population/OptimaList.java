package org.multimodal.common.internal.population;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where searches have ended, best first and once for each optimum. Its user says what makes two ends one optimum. */
public final class OptimaList<T> {
    /** As many as {@code Outcome.optima()} promises. */
    static final int CAPACITY = 256;

    private final Comparator<? super T> bestFirst;
    private final BiPredicate<T, T> areOne;
    private final List<Entry<T>> entries = new ArrayList<>();
    private int capacity = CAPACITY;

    /**
     * The best end at one place. Even if it is not listed, it tells a search that it has been here.
     *
     * @param certain whether it is known to be an optimum, and no place where a search was given up
     * @param repeats whether it lies on the plateau of another
     */
    record Entry<T>(T end, boolean certain, boolean repeats) {}

    public OptimaList(Comparator<? super T> bestFirst, BiPredicate<T, T> areOne) {
        this.bestFirst = bestFirst;
        this.areOne = areOne;
    }

    public void limitTo(int most) {
        capacity = Math.min(capacity, most);
    }

    /** Adds an end. When its optimum first becomes certain, the test is asked whether that repeats a plateau. */
    public void add(T end, boolean certain, Predicate<T> plateauTest) {
        Optional<Entry<T>> better = betterTwin(end);
        T kept = better.map(Entry::end).orElse(end);
        List<Entry<T>> replaced = better.map(List::of).orElseGet(() -> twins(end));
        entries.removeAll(replaced);
        entries.add(replaced.stream()
                .filter(Entry::certain)
                .findFirst()
                .map(tested -> new Entry<>(kept, true, tested.repeats()))
                .orElseGet(() -> new Entry<>(kept, certain, certain && plateauTest.test(kept))));
        // A plateau has any number of ends, which must not crowd out an optimum.
        entries.sort(Comparator.<Entry<T>, T>comparing(Entry::end, bestFirst).thenComparing(entry -> !entry.certain()));
        entries.subList(Math.min(capacity, entries.size()), entries.size()).clear();
    }

    /** Forgets an end's optimum, and tells whether it was here. */
    boolean remove(T end) {
        return entries.removeAll(twins(end));
    }

    /** Notes that an end's optimum has turned out to repeat no plateau. */
    public void setApart(T end) {
        entries.replaceAll(
                entry -> areOne.test(entry.end(), end) ? new Entry<>(entry.end(), entry.certain(), false) : entry);
    }

    /** Tells whether an end adds nothing: the same optimum is here already, with at least as good a cost. */
    public boolean knows(T end) {
        return betterTwin(end).isPresent();
    }

    public boolean isCertain(T end) {
        return twins(end).stream().anyMatch(Entry::certain);
    }

    /** Returns the best end that is known of an end's optimum. */
    public T bestOf(T end) {
        return betterTwin(end).map(Entry::end).orElse(end);
    }

    private Optional<Entry<T>> betterTwin(T end) {
        return entries.stream()
                .takeWhile(entry -> bestFirst.compare(entry.end(), end) <= 0)
                .filter(entry -> areOne.test(entry.end(), end))
                .findFirst();
    }

    private List<Entry<T>> twins(T end) {
        return entries.stream().filter(entry -> areOne.test(entry.end(), end)).toList();
    }

    Stream<Entry<T>> entries() {
        return entries.stream();
    }

    /** Returns the ends that are certain and repeat no plateau. */
    public Stream<T> listed() {
        return entries().filter(entry -> entry.certain() && !entry.repeats()).map(Entry::end);
    }

    /** Returns the listed ends of other optima than an end's own. */
    public Stream<T> besides(T end) {
        return listed().filter(other -> !areOne.test(other, end));
    }
}
