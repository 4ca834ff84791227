package org.multimodal.benchmarks.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.common.Box;

/**
 * The GA that the RGAATP paper compares with (its aSGA): a simple binary GA that keeps its best member. The paper gives
 * the sizes and the rates. The rest is our choice: plain binary code, one-point crossover, and a roulette wheel on
 * which a member's share is its lead over the worst.
 */
final class ElitistBinaryGa {
    private static final int GENERATIONS = 200;
    private static final int POPULATION = 20;
    private static final double CROSSOVER_RATE = 0.75;
    private static final double MUTATION_RATE = 0.03;
    /** For each variable. The paper gives no number; this one resolves all the digits that it prints. */
    private static final int BITS = 20;

    private static final long STEPS = (1L << BITS) - 1;
    private static final Comparator<Member> BEST_FIRST = Comparator.comparingDouble(Member::value);

    private record Member(long code, double value) {}

    private final Trial trial;
    private final RandomGenerator random;
    private final int length;

    /** The problem may have up to three variables, whose codes share one {@code long}. */
    ElitistBinaryGa(Trial trial) {
        this.trial = trial;
        this.random = new SplittableRandom(trial.seed());
        this.length = BITS * trial.problem().dimension();
    }

    Trial run() {
        List<Member> members = Stream.generate(() -> evaluate(random.nextLong(1L << length)))
                .limit(POPULATION)
                .toList();
        for (int generation = 0; generation < GENERATIONS; generation++) {
            members = next(members);
        }
        return trial;
    }

    private List<Member> next(List<Member> members) {
        List<Member> children = new ArrayList<>();
        while (children.size() < POPULATION) {
            long first = select(members).code();
            long second = select(members).code();
            long tail = random.nextDouble() < CROSSOVER_RATE ? (1L << random.nextInt(1, length)) - 1 : 0;
            long swapped = (first ^ second) & tail;
            children.add(evaluate(mutant(first ^ swapped)));
            children.add(evaluate(mutant(second ^ swapped)));
        }
        children.set(children.indexOf(Collections.max(children, BEST_FIRST)), Collections.min(members, BEST_FIRST));
        return children;
    }

    private Member select(List<Member> members) {
        double worst = Collections.max(members, BEST_FIRST).value();
        double wheel = 0;
        for (Member member : members) {
            wheel += worst - member.value();
        }
        double rest = random.nextDouble() * wheel;
        for (Member member : members) {
            rest -= worst - member.value();
            if (rest < 0) {
                return member;
            }
        }
        // All members are equally good.
        return members.get(random.nextInt(members.size()));
    }

    private long mutant(long code) {
        long flips = 0;
        for (int bit = 0; bit < length; bit++) {
            flips |= random.nextDouble() < MUTATION_RATE ? 1L << bit : 0;
        }
        return code ^ flips;
    }

    private Member evaluate(long code) {
        Box domain = trial.problem().domain();
        double[] x = new double[domain.dimension()];
        Arrays.setAll(x, i -> domain.min(i) + domain.width(i) * ((code >>> (i * BITS)) & STEPS) / STEPS);
        return new Member(code, trial.count(x));
    }
}
