package org.multimodal.auto.internal.annealing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.multimodal.auto.internal.archive.Effects;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;

/** Random moves of all kinds that suit a space, for a search that cannot trust what a single one gains. */
public final class Moves {
    private static final double EXPLORATION = 0.3;

    private final List<Neighbourhood> kinds = new ArrayList<>();
    private final RandomGenerator random;

    /** A moved point, and where to tell whether it was better. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Neighbour(double[] values, Consumer<Boolean> gained) {}

    public Moves(Space<?> space, RandomGenerator random) {
        this(space, variable -> true, random);
    }

    /** Moves only the permutations, and the variables that pass a test. */
    public Moves(Space<?> space, Predicate<Variable> movable, RandomGenerator random) {
        this.random = random;
        kinds.addAll(ValueMoves.of(space, movable, new Effects(space.dimension()), random));
        space.permutations().forEach(permutation -> kinds.addAll(ItemMoves.of(permutation, random)));
    }

    /** Returns a neighbour, or the point itself if none can be found. */
    public Neighbour from(double[] values) {
        for (int k = 0; k < 100 && !kinds.isEmpty(); k++) {
            Neighbourhood kind = Neighbourhood.pick(kinds, EXPLORATION, random);
            Move move = kind.draw(values);
            if (move != null) {
                double[] moved = values.clone();
                move.apply(moved);
                return new Neighbour(moved, gained -> kind.record(gained, 1));
            }
        }
        return new Neighbour(values, gained -> {});
    }
}
