package org.multimodal.common.internal.fitness;

import io.jenetics.Optimize;
import java.util.ArrayList;
import java.util.List;

/**
 * The feasible items that no other one dominates, which is to be as good in all objectives and better in one. Of items
 * with equal objectives it keeps the first.
 */
public final class Front<T> {
    /** A front that outgrows the first number is thinned to the second. */
    private static final int MOST = 12_000;

    private static final int THINNED = 10_000;

    private final ObjectiveCosts costs;
    private final List<Entry<T>> entries = new ArrayList<>();
    private long added;

    /** An item with its fitness, and the objectives of that as numbers to minimise. */
    @SuppressWarnings("ArrayRecordComponent") // Two are equal only if they share their array.
    public record Entry<T>(T item, Object fitness, double[] costs) {}

    public Front(Optimize direction) {
        this.costs = new ObjectiveCosts(direction);
    }

    public ObjectiveCosts costs() {
        return costs;
    }

    /** Tells whether a fitness is feasible and finite, so that only a better one can keep it off the front. */
    public boolean isEligible(Object fitness) {
        return !Terms.isInfeasible(fitness) && costs.of(fitness) != null;
    }

    /** Offers an item, and tells whether it has joined. One with an objective that is NaN or infinite never does. */
    public boolean add(T item, Object fitness) {
        double[] own = Terms.isInfeasible(fitness) ? null : costs.of(fitness);
        if (own == null) {
            return false;
        }
        Entry<T> entry = new Entry<>(item, fitness, own);
        // A new point is most often dominated by a recent one.
        for (int k = entries.size() - 1; k >= 0; k--) {
            if (covers(entries.get(k), entry)) {
                return false;
            }
        }
        entries.removeIf(other -> covers(entry, other));
        entries.add(entry);
        added++;
        if (entries.size() > MOST) {
            entries.retainAll(Spread.thinned(entries, THINNED));
        }
        return true;
    }

    private boolean covers(Entry<T> a, Entry<T> b) {
        double[] u = a.costs();
        double[] v = b.costs();
        for (int i = 0; i < u.length; i++) {
            if (u[i] > v[i]) {
                return false;
            }
        }
        // A fitness may have more digits than its costs.
        for (int i = 0; i < u.length; i++) {
            if (u[i] == v[i] && costs.compare(a.fitness(), b.fitness(), i) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the entries, oldest first, in a list that follows this front and must not be changed. */
    public List<Entry<T>> entries() {
        return entries;
    }

    /** Returns the items, oldest first. */
    public List<T> items() {
        return entries.stream().map(Entry::item).toList();
    }

    /** Returns the best item in each objective, each once. */
    public List<T> ends() {
        return Spread.ends(entries).stream().map(Entry::item).toList();
    }

    public int size() {
        return entries.size();
    }

    /** Returns how many items have ever joined. */
    public long added() {
        return added;
    }
}
