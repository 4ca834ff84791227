package org.multimodal.auto.internal.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Effects;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.common.internal.util.Numbers;

/** The moves of the variables outside permutations, which treat a whole number both as a label and as an amount. */
final class ValueMoves {
    /** A variable with more values than this gets no weight for each. */
    private static final int MOST_LABELS = 256;

    private static final double FIRST_STEP = 0.2;

    /** As a part of a real variable's range. A step that has shrunk to this starts again. */
    private static final double LEAST_STEP = 1e-11;

    private static final int ANY_SIZE_EVERY = 4;

    /** A variable with too many values to try each counts as having so many neighbours. */
    private static final int SIZES_OF_STEP = 16;

    private final Variable[] variables;
    private final int[] free;
    private final int[] numeric;
    private final Effects effects;
    private final RandomGenerator random;

    /** The feature of each variable's least value. */
    private final long[] offsets;

    private final double[] steps;

    private ValueMoves(Space<?> space, Predicate<Variable> movable, Effects effects, RandomGenerator random) {
        this.variables =
                IntStream.range(0, space.dimension()).mapToObj(space::variable).toArray(Variable[]::new);
        this.free = space.free(movable);
        this.numeric = space.free(movable.and(Variable::isAmount));
        this.effects = effects;
        this.random = random;
        this.offsets = new long[variables.length + 1];
        for (int i = 0; i < variables.length; i++) {
            offsets[i + 1] = offsets[i] + (hasFeatures(i) ? (long) variables[i].count() : 0);
        }
        this.steps = Arrays.stream(variables)
                .mapToDouble(variable -> FIRST_STEP * variable.width())
                .toArray();
    }

    static List<Neighbourhood> of(
            Space<?> space, Predicate<Variable> movable, Effects effects, RandomGenerator random) {
        return new ValueMoves(space, movable, effects, random).all();
    }

    private boolean hasFeatures(int variable) {
        return variables[variable].kind() != Variable.Kind.ITEM && variables[variable].count() <= MOST_LABELS;
    }

    private List<Neighbourhood> all() {
        List<Neighbourhood> all = new ArrayList<>();
        long features = offsets[variables.length];
        Predictor single = new Predictor(features);
        double values = Arrays.stream(free)
                .mapToDouble(i -> hasFeatures(i) ? variables[i].count() - 1 : SIZES_OF_STEP)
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

    private Setting reassignment(double[] values) {
        int i = any(free);
        return new Setting(i, variables[i].other(values[i], random), false);
    }

    private @Nullable Setting step(double[] values) {
        int i = any(numeric);
        double value = variables[i].nearest(values[i] + stepOf(i));
        return value == values[i] ? null : new Setting(i, value, true);
    }

    private double stepOf(int variable) {
        // The learnt size may be that of another place, so some steps are of any size.
        double size = random.nextInt(ANY_SIZE_EVERY) == 0
                ? Numbers.logUniform(random, least(variable), variables[variable].width())
                : steps[variable];
        double step = size * random.nextGaussian();
        return variables[variable].isReal() ? step : Math.copySign(Math.max(1, Math.abs(step)), step);
    }

    private double least(int variable) {
        return variables[variable].isReal() ? LEAST_STEP * variables[variable].width() : 0.05;
    }

    /** Two variables of one kind exchange their values, which keeps counts and sums. */
    private @Nullable Move exchange(double[] values) {
        int i = any(free);
        int j = any(free);
        return values[i] == values[j] || !variables[i].equals(variables[j])
                ? null
                : both(new Setting(i, values[j], false), new Setting(j, values[i], false));
    }

    /** One amount grows by what another loses. */
    private @Nullable Move transfer(double[] values) {
        int i = any(numeric);
        int j = any(numeric);
        double step = stepOf(i);
        double first = variables[i].nearest(values[i] + step);
        double second = variables[j].nearest(values[j] - step);
        return first == values[i] || second == values[j]
                ? null
                : both(new Setting(i, first, false), new Setting(j, second, false));
    }

    /** Two variables of any kinds change at once. */
    private @Nullable Move pair(double[] values) {
        return both(single(values), single(values));
    }

    private @Nullable Setting single(double[] values) {
        Setting setting = random.nextInt(free.length) < 0.75 * numeric.length ? step(values) : reassignment(values);
        return setting == null ? null : new Setting(setting.variable, setting.value, false);
    }

    private static @Nullable Move both(@Nullable Setting first, @Nullable Setting second) {
        return first == null || second == null || first.variable == second.variable
                ? null
                : new Move() {
                    @Override
                    public void apply(double[] values) {
                        first.apply(values);
                        second.apply(values);
                    }

                    @Override
                    public void describe(double[] values, Predictor.Features features) {
                        if (first.isDescribed() && second.isDescribed()) {
                            first.describe(values, features);
                            second.describe(values, features);
                        }
                    }
                };
    }

    /** Gives one variable a value. */
    private final class Setting implements Move {
        private final int variable;
        private final double value;
        private final boolean isStep;

        Setting(int variable, double value, boolean isStep) {
            this.variable = variable;
            this.value = value;
            this.isStep = isStep;
        }

        boolean isDescribed() {
            return hasFeatures(variable);
        }

        @Override
        public void apply(double[] values) {
            values[variable] = value;
        }

        @Override
        public void describe(double[] values, Predictor.Features features) {
            if (isDescribed()) {
                features.replace(
                        offsets[variable] + (long) (values[variable] - variables[variable].min()),
                        offsets[variable] + (long) (value - variables[variable].min()));
            }
        }

        /** The rule of one success in three. */
        @Override
        public void learn(double rise) {
            effects.note(variable, rise != 0);
            if (isStep) {
                double width = variables[variable].width();
                double step = Math.min(width / 2, steps[variable] * (rise <= 0 ? 2 : Math.sqrt(0.5)));
                steps[variable] = step > least(variable) ? step : FIRST_STEP * width;
            }
        }
    }
}
