package org.multimodal.auto.internal.mixed;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.auto.internal.space.Slot;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * Differential evolution on the amounts. The difference of two good solutions is a step along their valley, and on
 * whole numbers it lands on the lattice exactly, where rounded normal draws seldom do. Other variables are crossed.
 */
final class Differential implements Strategy {
    private static final double MEMBERS_PER_VARIABLE = 4;
    private static final int MOST_MEMBERS = 100;
    private static final int MOST_AMOUNTS = 24;

    /** The better solution of a step is one of this best part. */
    private static final double ELITE = 0.2;

    /** The parts of the trials that take a whole difference, and that move every variable. */
    private static final double WHOLE_STEPS = 0.3;

    private static final double UNCROSSED = 0.7;

    /** It starts again after so many generations without a gain. */
    private static final int PATIENCE = 15;

    private final Space<?, ?> space;
    private final RandomGenerator random;
    private final int[] free;
    private final int size;
    private final List<Solution> members = new ArrayList<>();
    private int idleGenerations;

    Differential(Space<?, ?> space) {
        this.space = space;
        this.random = space.random();
        this.free = space.layout().free(slot -> true);
        this.size = (int) Numbers.clamp(MEMBERS_PER_VARIABLE * free.length, 12, MOST_MEMBERS);
    }

    static boolean suits(Layout<?> layout) {
        int amounts = layout.free(slot -> slot.isNumeric() && slot.count() > 2).length;
        return amounts > 0 && amounts <= MOST_AMOUNTS;
    }

    @Override
    public List<long[]> ask(int wanted) {
        if (idleGenerations > PATIENCE) {
            members.clear();
            idleGenerations = 0;
        }
        return members.isEmpty()
                ? Stream.generate(space::draw).limit(size).toList()
                : members.stream().map(member -> trial(member.values())).toList();
    }

    private long[] trial(long[] x) {
        long[] better =
                members.get(random.nextInt((int) Math.ceil(ELITE * size))).values();
        long[] a = members.get(random.nextInt(size)).values();
        long[] b = members.get(random.nextInt(size)).values();
        double factor = random.nextDouble() < WHOLE_STEPS ? 1 : random.nextDouble(0.4, 1);
        double rate = random.nextDouble() < UNCROSSED ? 1 : random.nextDouble();
        long[] trial = x.clone();
        for (int i : free) {
            Slot slot = space.layout().slots().get(i);
            double step = factor * (slot.number(better[i]) - slot.number(x[i]) + slot.number(a[i]) - slot.number(b[i]));
            if (random.nextDouble() < rate) {
                trial[i] = slot.isNumeric() ? slot.moved(x[i], step) : random.nextBoolean() ? better[i] : a[i];
            }
        }
        return trial;
    }

    @Override
    public void tell(List<Solution> solutions) {
        Solution best = members.isEmpty() ? null : members.get(0);
        for (int k = 0; k < solutions.size(); k++) {
            if (best == null) {
                members.add(solutions.get(k));
            } else if (!space.isBetter(members.get(k), solutions.get(k))) {
                members.set(k, solutions.get(k));
            }
        }
        members.sort(space::compare);
        idleGenerations = best == null || space.isBetter(members.get(0), best) ? 0 : idleGenerations + 1;
    }
}
