package org.multimodal.auto.internal.linkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;

/**
 * The parameter-less population pyramid (Goldman and Punch, 2014). Each new solution climbs to a local optimum, and
 * then takes groups of variables from earlier ones. The groups are learnt, so deceptive blocks are copied whole.
 */
public final class Pyramid {
    /** Learning the groups takes time and memory in the square of the variables. */
    private static final int MOST_VARIABLES = 1_000;

    /** A climb tries every value of every variable. */
    private static final int MOST_VALUES = 8;

    private static final int MOST_LEVELS = 24;

    private final Context context;
    private final int[] variables;
    private final List<Level> levels = new ArrayList<>();

    public Pyramid(Context context) {
        this.context = context;
        this.variables = context.space().free(variable -> !variable.isReal());
    }

    public static boolean suits(Space<?> space) {
        int count = space.free(variable -> !variable.isReal()).length;
        return space.permutations().isEmpty()
                && count > 2
                && count <= MOST_VARIABLES
                && space.free(variable -> !variable.isReal() && variable.count() > MOST_VALUES).length == 0;
    }

    /** Starts a new solution on its way up. Its real variables are those of the best solution. */
    public Strategy ascent() {
        double[] start = context.bestOrDrawn().clone();
        double[] drawn = context.space().draw();
        Arrays.stream(variables).forEach(i -> start[i] = drawn[i]);
        return new Ascent(this, context, start);
    }

    int[] variables() {
        return variables;
    }

    @Nullable
    Level level(int index) {
        return index < levels.size() ? levels.get(index) : null;
    }

    /** Adds a solution to a level, unless the pyramid has it. */
    void add(Solution solution, int index) {
        if (levels.stream()
                .flatMap(level -> level.members().stream())
                .noneMatch(member -> Arrays.equals(member, solution.x()))) {
            if (index >= levels.size() && levels.size() < MOST_LEVELS) {
                levels.add(new Level(variables));
            }
            levels.get(Math.min(index, levels.size() - 1)).add(solution.x());
        }
    }
}
