package org.multimodal.auto.internal.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.auto.internal.space.Slot;
import org.multimodal.common.internal.util.Numbers;

/** The moves of the variables outside permutations, which treat a whole number both as a label and as an amount. */
final class ValueMoves {
    /** A variable with more values than this gets no weight for each. */
    private static final int MOST_LABELS = 256;

    private static final double FIRST_STEP = 0.2;

    /** As a part of a real variable's range. A step that has shrunk to this starts again. */
    private static final double LEAST_STEP = 1e-11;

    private static final int ANY_SIZE_EVERY = 4;

    private final Slot[] slots;
    private final int[] free;
    private final int[] numeric;
    private final RandomGenerator random;

    /** The feature of each slot's least value. */
    private final long[] offsets;

    private final double[] steps;

    private ValueMoves(Layout<?> layout, RandomGenerator random) {
        this.slots = layout.slots().toArray(Slot[]::new);
        this.free = layout.free(slot -> true);
        this.numeric = layout.free(slot -> slot.isNumeric() && slot.count() > 2);
        this.random = random;
        this.offsets = new long[slots.length + 1];
        for (int i = 0; i < slots.length; i++) {
            offsets[i + 1] = offsets[i] + (hasFeatures(i) ? (long) slots[i].count() : 0);
        }
        this.steps = Arrays.stream(slots)
                .mapToDouble(slot -> FIRST_STEP * slot.width())
                .toArray();
    }

    static List<Neighbourhood> of(Layout<?> layout, RandomGenerator random) {
        return new ValueMoves(layout, random).all();
    }

    private boolean hasFeatures(int slot) {
        return slots[slot].kind() != Slot.Kind.ITEM && slots[slot].count() <= MOST_LABELS;
    }

    private List<Neighbourhood> all() {
        List<Neighbourhood> all = new ArrayList<>();
        long features = offsets[slots.length];
        Predictor single = new Predictor(features);
        double values = Arrays.stream(free)
                .mapToDouble(i -> Math.min(16, slots[i].count() - 1))
                .sum();
        if (free.length > 0) {
            all.add(new Neighbourhood(values, single, this::reassignment));
        }
        if (numeric.length > 0) {
            all.add(new Neighbourhood(2.0 * numeric.length, single, this::step));
        }
        if (free.length > 1) {
            all.add(new Neighbourhood(values, new Predictor(features), this::exchange));
            all.add(new Neighbourhood(values, new Predictor(features), this::pair));
        }
        if (numeric.length > 1) {
            all.add(new Neighbourhood(2.0 * numeric.length, new Predictor(features), this::transfer));
        }
        return all;
    }

    private int any(int[] among) {
        return among[random.nextInt(among.length)];
    }

    private Setting reassignment(long[] values) {
        int i = any(free);
        return new Setting(i, slots[i].other(values[i], random), false);
    }

    private @Nullable Setting step(long[] values) {
        int i = any(numeric);
        long value = slots[i].moved(values[i], stepOf(i));
        return value == values[i] ? null : new Setting(i, value, true);
    }

    private double stepOf(int slot) {
        // The learnt size may be that of another place, so some steps are of any size.
        double size = random.nextInt(ANY_SIZE_EVERY) == 0
                ? Numbers.logUniform(random, least(slot), slots[slot].width())
                : steps[slot];
        double step = size * random.nextGaussian();
        return slots[slot].kind() == Slot.Kind.REAL ? step : Math.copySign(Math.max(1, Math.abs(step)), step);
    }

    private double least(int slot) {
        return slots[slot].kind() == Slot.Kind.REAL ? LEAST_STEP * slots[slot].width() : 0.05;
    }

    /** Two variables of one kind exchange their values, which keeps counts and sums. */
    private @Nullable Move exchange(long[] values) {
        int i = any(free);
        int j = any(free);
        return values[i] == values[j] || !slots[i].equals(slots[j])
                ? null
                : both(new Setting(i, values[j], false), new Setting(j, values[i], false));
    }

    /** One amount grows by what another loses. */
    private @Nullable Move transfer(long[] values) {
        int i = any(numeric);
        int j = any(numeric);
        double step = stepOf(i);
        long first = slots[i].moved(values[i], step);
        long second = slots[j].moved(values[j], -step);
        return first == values[i] || second == values[j]
                ? null
                : both(new Setting(i, first, false), new Setting(j, second, false));
    }

    /** Two variables of any kinds change at once. */
    private @Nullable Move pair(long[] values) {
        return both(single(values), single(values));
    }

    private @Nullable Setting single(long[] values) {
        Setting setting = random.nextInt(free.length) < 0.75 * numeric.length ? step(values) : reassignment(values);
        return setting == null ? null : new Setting(setting.slot, setting.value, false);
    }

    private static @Nullable Move both(@Nullable Setting first, @Nullable Setting second) {
        return first == null || second == null || first.slot == second.slot
                ? null
                : new Move() {
                    @Override
                    public void apply(long[] values) {
                        first.apply(values);
                        second.apply(values);
                    }

                    @Override
                    public void describe(long[] values, Predictor.Features features) {
                        if (first.isDescribed() && second.isDescribed()) {
                            first.describe(values, features);
                            second.describe(values, features);
                        }
                    }
                };
    }

    /** Gives one variable a value. */
    private final class Setting implements Move {
        private final int slot;
        private final long value;
        private final boolean isStep;

        Setting(int slot, long value, boolean isStep) {
            this.slot = slot;
            this.value = value;
            this.isStep = isStep;
        }

        boolean isDescribed() {
            return hasFeatures(slot);
        }

        @Override
        public void apply(long[] values) {
            values[slot] = value;
        }

        @Override
        public void describe(long[] values, Predictor.Features features) {
            if (isDescribed()) {
                features.replace(
                        offsets[slot] + values[slot] - slots[slot].min(), offsets[slot] + value - slots[slot].min());
            }
        }

        /** The rule of one success in three. */
        @Override
        public void learn(double rise) {
            if (isStep) {
                double width = slots[slot].width();
                double step = Math.min(width / 2, steps[slot] * (rise <= 0 ? 2 : Math.sqrt(0.5)));
                steps[slot] = step > least(slot) ? step : FIRST_STEP * width;
            }
        }
    }
}
