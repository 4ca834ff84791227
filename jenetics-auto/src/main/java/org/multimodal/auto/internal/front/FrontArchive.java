package org.multimodal.auto.internal.front;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.fitness.Front;

/** The front as the strategies see it, and the latest points beside it. */
final class FrontArchive {
    /** The kinds of frame: around the bulk of the front, around most of it, around all, and far beyond its ends. */
    private static final double[] QUANTILES = {0.5, 0.8, 1, 1};

    static final int FRAMES = QUANTILES.length;

    /** The kind in which the strategies' gains are compared. */
    static final int USUAL = 1;

    /** The latest points that are kept for models, unless they have more than so many values. */
    private static final int RECENT = 1_000;

    private static final int MOST_VALUES = 250_000;

    /** So many of the first points show how far the objectives vary. */
    private static final int FIRST = 20;

    /** Up to this size, the front is searched through wherever that helps. */
    private static final int SMALL = 300;

    /** The frames follow the front whenever this part of it is new. */
    private static final double RENEWAL = 0.05;

    /** The part of the parents that is drawn evenly, since a share may have grown since it was measured. */
    private static final double EVEN = 0.15;

    final Hypervolume volume;
    final Deque<Member> recent = new ArrayDeque<>();
    private final List<double[]> first = new ArrayList<>();
    private final Front<Member> front;
    private final RandomGenerator random;
    private final List<Member> members = new ArrayList<>();
    private final List<double[]> costs = new ArrayList<>();
    private List<Frame> frames = List.of();
    private long framedAt;

    /** The latest points that have joined. */
    private final Deque<double[]> joined = new ArrayDeque<>();

    FrontArchive(Optimize direction, int objectives, RandomGenerator random) {
        this.front = new Front<>(direction);
        this.volume = new Hypervolume(objectives);
        this.random = random;
    }

    /** Returns the objectives of a solution as numbers to minimise, or null unless it has finite ones. */
    double @Nullable [] costsOf(Solution solution) {
        return solution.isValid() && !requireNonNull(solution.measures()).hasGivenUp()
                ? front.costs().of(solution.fitness())
                : null;
    }

    /** Takes in a solution, and returns the volume that it adds. */
    double add(Solution solution) {
        double[] own = costsOf(solution);
        if (own == null) {
            return 0;
        }
        Member member = new Member(solution, own);
        recent.add(member);
        if (recent.size() > Math.min(RECENT, 1 + MOST_VALUES / solution.x().length)) {
            recent.remove();
        }
        if (first.size() < FIRST) {
            first.add(own);
        }
        Frame before = isEmpty() ? null : frame(USUAL);
        if (front.add(member, solution.fitness())) {
            // A gain of many times the frame shows only that the frame was poor.
            double gain = before == null ? 0 : Math.min(1, volume.gain(own, costs, before));
            joined.push(solution.x());
            if (joined.size() > recent.size()) {
                joined.removeLast();
            }
            Arrays.fill(member.shares, isSmall() ? Double.NaN : gain);
            follow();
            return gain;
        }
        return 0;
    }

    /** Brings the lists up to date with the front, which a member has just joined. */
    private void follow() {
        List<Front.Entry<Member>> entries = front.entries();
        int same = entries.size() == members.size() + 1 ? members.size() : 0;
        members.subList(same, members.size()).clear();
        costs.subList(same, costs.size()).clear();
        for (Front.Entry<Member> entry : entries.subList(same, entries.size())) {
            members.add(entry.item());
            costs.add(entry.item().costs);
        }
    }

    /** Tells whether comparing a point with the whole front takes no time worth saving. */
    boolean isSmall() {
        return members.size() <= SMALL;
    }

    /** Tells whether a recent solution has joined the front. */
    boolean hasJoined(Solution solution) {
        return joined.contains(solution.x());
    }

    boolean isEmpty() {
        return front.size() == 0;
    }

    List<Member> members() {
        return members;
    }

    List<double[]> costs() {
        return costs;
    }

    Frame frame(int kind) {
        if (frames.isEmpty() || front.added() > framedAt + RENEWAL * front.size()) {
            framedAt = front.added();

            frames = IntStream.range(0, FRAMES)
                    .mapToObj(k -> Frame.of(costs(), QUANTILES[k], first, k == FRAMES - 1))
                    .toList();
        }
        return frames.get(kind);
    }

    Member any() {
        return members().get(random.nextInt(front.size()));
    }

    /**
     * Draws a member by the volume that it alone dominates, which is large beside a gap and where the front is ahead.
     */
    Member parent(int kind) {

        double total = 0;
        for (Member member : members) {
            total += Double.isNaN(member.shares[kind]) ? measure(member, kind) : member.shares[kind];
        }
        Member parent = any();
        double rest = random.nextDouble() < EVEN ? 0 : total * random.nextDouble();
        for (int k = 0; k < members.size() && rest > 0; k++) {
            parent = members.get(k);
            rest -= parent.shares[kind];
        }
        parent.turns++;
        if (isSmall()) {
            Arrays.fill(parent.shares, Double.NaN);
        } else {
            Arrays.fill(parent.shares, measure(parent, USUAL));
        }
        return parent;
    }

    /** A parent counts for less with each turn, since it may have nothing more to give. */
    private double measure(Member member, int kind) {
        member.shares[kind] = volume.gain(member.costs, costs(), frame(kind)) / (1 + member.turns);
        return member.shares[kind];
    }

    /** Returns so many members whose costs are nearest to one's. */
    List<Member> around(Member member, int count, Frame frame) {
        return Member.nearest(members(), count, other -> frame.squaredDistance(member.costs, other.costs));
    }
}
