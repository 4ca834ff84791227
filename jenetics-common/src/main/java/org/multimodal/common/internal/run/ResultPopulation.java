package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.fitness.Front;
import org.multimodal.common.internal.util.Ranking;

/**
 * Makes the members of a stream's results from the populations of a search. Those differ in size, and converge and
 * restart many times, while Jenetics' limits expect one population that converges once. So a result has the engine's
 * size, keeps a few early members, and converges only when the whole search has long stopped gaining.
 */
final class ResultPopulation<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** One place in so many goes to an early member. */
    private static final int PLACES_PER_EARLY_MEMBER = 10;

    /** The search has converged after so many results without a gain, plus twice the number that led to its best. */
    private static final int PATIENCE = 100;

    private static final double LEAST_GAIN = 1e-10;

    private final Ranking ranking;
    private final int size;

    /** The latest first, and only as many as fill a result. */
    private final Deque<List<Phenotype<G, C>>> batches = new ArrayDeque<>();

    private List<Phenotype<G, C>> latest = List.of();

    private int held;
    private List<Phenotype<G, C>> early = List.of();
    private @Nullable Phenotype<G, C> lastBest;
    private long results;
    private long convergesAt;
    private long shown;

    ResultPopulation(Ranking ranking, int size) {
        this.ranking = ranking;
        this.size = size;
    }

    /**
     * Notes new evaluations. They may be large, so they are kept only if they are wanted for a result. A run that ends
     * gives its last batch a second time.
     */
    void add(List<Phenotype<G, C>> batch, boolean wanted) {
        show(batch);
        if (batch.isEmpty() || !wanted || batch.equals(batches.peekFirst())) {
            return;
        }
        batches.addFirst(batch);
        held += batch.size();
        while (held - batches.getLast().size() >= size) {
            held -= batches.removeLast().size();
        }
    }

    /** Notes the population that was advanced last. */
    void show(List<Phenotype<G, C>> population) {
        latest = population.isEmpty() ? latest : population;
    }

    List<Phenotype<G, C>> latest() {
        return latest;
    }

    /** Returns the next result's members, best first, since an engine that takes over keeps only the first ones. */
    ISeq<Phenotype<G, C>> next(Phenotype<G, C> best) {
        if (hasConverged(best)) {
            return ISeq.of(Collections.nCopies(size, best));
        }
        List<Phenotype<G, C>> members = recent();
        // With noise, a lucky draw may look better than the best.
        members.removeIf(member -> Ranking.isNaN(member.fitness()) || ranking.isBetter(member, best));
        int places = Math.max(size, members.size());
        members.sort(ranking.bestFirst());
        members.remove(best);
        members.add(0, best);
        if (early.isEmpty()) {
            early = middle(members);
        }
        Set<Phenotype<G, C>> present = identities(members);
        List<Phenotype<G, C>> absent = early.stream()
                .filter(member -> !present.contains(member) && !ranking.isBetter(member, best))
                .toList();
        members.subList(Math.min(members.size(), places - absent.size()), members.size())
                .clear();
        members.addAll(absent);
        members.sort(ranking.bestFirst());
        return ISeq.of(members);
    }

    /**
     * With several objectives, a result has all that has joined the front since the last, so that a collector misses
     * none. It has no member that could never join, since a collector would keep that.
     */
    ISeq<Phenotype<G, C>> next(Phenotype<G, C> best, Front<Phenotype<G, C>> front) {
        long count = Math.max(size, front.added() - shown);
        shown = front.added();
        List<Phenotype<G, C>> members = new ArrayList<>(List.of(best));
        Set<Phenotype<G, C>> present = identities(members);
        front.entries().stream()
                .skip(Math.max(0, front.size() - count))
                .map(Front.Entry::item)
                .filter(present::add)
                .forEach(members::add);
        recent().stream()
                .filter(member ->
                        front.size() > 0 ? front.isEligible(member.fitness()) : !Ranking.isNaN(member.fitness()))
                .filter(present::add)
                .limit(Math.max(0, size - members.size()))
                .forEach(members::add);
        return ISeq.of(members);
    }

    private boolean hasConverged(Phenotype<G, C> best) {
        results++;
        boolean gained = lastBest == null || (ranking.isBetter(best, lastBest) && !differsInLastDigits(best, lastBest));
        lastBest = gained ? best : lastBest;
        if (gained || results == convergesAt) {
            convergesAt = 3 * results + PATIENCE;
            return !gained;
        }
        return false;
    }

    private boolean differsInLastDigits(Phenotype<G, C> a, Phenotype<G, C> b) {
        double cost = ranking.cost(a.fitness());
        return Math.abs(cost - ranking.cost(b.fitness())) < LEAST_GAIN * Math.abs(cost);
    }

    /** Returns the latest population, filled up with the latest evaluations. */
    private List<Phenotype<G, C>> recent() {
        List<Phenotype<G, C>> members = new ArrayList<>(latest());
        if (members.size() < size) {
            Set<Phenotype<G, C>> seen = identities(members);
            for (List<Phenotype<G, C>> batch : batches) {
                for (Phenotype<G, C> member : batch) {
                    if (members.size() < size && seen.add(member)) {
                        members.add(member);
                    }
                }
            }
        }
        return members;
    }

    /** An infinite fitness would make the mean infinite for good, and the worst ones may be penalties. */
    private List<Phenotype<G, C>> middle(List<Phenotype<G, C>> sorted) {
        List<Phenotype<G, C>> finite = sorted.stream()
                .filter(member -> !Double.isInfinite(ranking.cost(member.fitness())))
                .toList();
        int count = (size + PLACES_PER_EARLY_MEMBER - 1) / PLACES_PER_EARLY_MEMBER;
        return finite.stream()
                .skip(Math.max(1, finite.size() / 2))
                .limit(size > 2 ? count : 0)
                .toList();
    }

    private Set<Phenotype<G, C>> identities(List<Phenotype<G, C>> members) {
        Set<Phenotype<G, C>> set = Collections.newSetFromMap(new IdentityHashMap<>(size));
        set.addAll(members);
        return set;
    }
}
