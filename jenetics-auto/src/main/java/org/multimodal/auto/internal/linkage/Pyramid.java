package org.multimodal.auto.internal.linkage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Strategy;

/**
 * The parameter-less population pyramid (Goldman and Punch, 2014). Each new solution climbs to a local optimum, and
 * then takes groups of variables from earlier ones. The groups are learnt, so deceptive blocks are copied whole.
 */
public final class Pyramid implements Strategy {
    /** Learning the groups takes time and memory in the square of the variables. */
    private static final int MOST_VARIABLES = 1_000;

    /** A climb tries every value of every variable. */
    private static final int MOST_VALUES = 8;

    private static final int MOST_LEVELS = 24;

    private final Space<?, ?> space;
    private final Consumer<Solution> optima;
    private final int[] variables;
    private final List<Level> levels = new ArrayList<>();
    private final Deque<Ascent> ascents = new ArrayDeque<>();
    private final List<Ascent> asked = new ArrayList<>();

    public Pyramid(Space<?, ?> space, Consumer<Solution> optima) {
        this.space = space;
        this.optima = optima;
        this.variables = space.layout().free(slot -> true);
    }

    public static boolean suits(Layout<?> layout) {
        int count = layout.free(slot -> true).length;
        return layout.permutations().isEmpty()
                && count > 2
                && count <= MOST_VARIABLES
                && layout.slots().stream().allMatch(slot -> slot.count() <= MOST_VALUES);
    }

    @Override
    public List<long[]> ask(int wanted) {
        List<long[]> candidates = new ArrayList<>();
        asked.clear();
        while (candidates.size() < wanted) {
            Ascent ascent = ascents.isEmpty() ? new Ascent(this, space) : ascents.pop();
            long[] values = ascent.ask();
            if (values != null) {
                candidates.add(values);
                asked.add(ascent);
            } else {
                Optional.ofNullable(ascent.result()).filter(Solution::isValid).ifPresent(optima);
            }
        }
        return candidates;
    }

    @Override
    public void tell(List<Solution> solutions) {
        for (int k = solutions.size() - 1; k >= 0; k--) {
            asked.get(k).tell(solutions.get(k));
            ascents.push(asked.get(k));
        }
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
                .noneMatch(member -> Arrays.equals(member, solution.values()))) {
            if (index >= levels.size() && levels.size() < MOST_LEVELS) {
                levels.add(new Level(variables));
            }
            levels.get(Math.min(index, levels.size() - 1)).add(solution.values());
        }
    }
}
