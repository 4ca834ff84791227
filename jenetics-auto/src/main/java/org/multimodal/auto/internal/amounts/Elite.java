package org.multimodal.auto.internal.amounts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;

/** The best few local optima of a run, from which hops start. */
final class Elite {
    /** More would spread the hops too thinly, and fewer would leave them all in one funnel. */
    private static final int SIZE = 3;

    /** Two optima are alike if they differ by this part of the gap in cost, or of the ranges in place. */
    private static final double ALIKE = 0.01;

    private final Subspace view;
    private final List<Member> members = new ArrayList<>();

    /** A local optimum, and the Hessian there in parts of the ranges, if a descent has learnt that. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Member(Solution solution, double @Nullable [][] curvature) {}

    Elite(Subspace view) {
        this.view = view;
    }

    /**
     * Takes the end of a search. It competes with a member that it is like, or else with its parent, which keeps the
     * members diverse.
     */
    void offer(Member end, @Nullable Member parent) {
        Solution solution = end.solution();
        if (!Double.isFinite(solution.cost())) {
            return;
        }
        Member twin = members.stream()
                .filter(member -> areAlike(member.solution(), solution))
                .findFirst()
                .orElse(null);
        Member rival = twin != null ? twin : parent != null && members.contains(parent) ? parent : null;
        if (rival != null && !solution.isBetterThan(rival.solution())) {
            return;
        }
        members.remove(rival);
        members.add(end);
        members.sort(Comparator.comparing(Member::solution, Solution.BEST_FIRST));
        members.subList(Math.min(SIZE, members.size()), members.size()).clear();
    }

    /** Where items can be exchanged, one optimum has many places, but always the same cost. */
    private boolean areAlike(Solution a, Solution b) {
        return Math.abs(a.cost() - b.cost()) <= ALIKE * gap()
                || (view.sharesTheRest(a.x(), b.x())
                        && view.distance(view.project(a.x()), view.project(b.x())) < ALIKE);
    }

    /** Returns how far the best optima lie apart in cost, or 0 while only one is known. */
    double gap() {
        return members.size() < 2
                ? 0
                : members.get(Math.min(2, members.size() - 1)).solution().cost()
                        - members.get(0).solution().cost();
    }

    Member best() {
        return members.get(0);
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    /** Returns the best of so many members that are drawn at random. */
    Member pick(int tournament, RandomGenerator random) {
        return members.get(random.ints(tournament, 0, members.size()).min().orElseThrow());
    }
}
