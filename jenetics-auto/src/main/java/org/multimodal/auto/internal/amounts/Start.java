package org.multimodal.auto.internal.amounts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.common.Box;

/**
 * Where a local search begins.
 *
 * @param view the variables that it moves, and their kind of coordinates
 * @param base has the values of all other variables
 * @param box how far a population is spread at first
 * @param screen points of which it starts at the best. If there are none, it starts from an even sample of the box.
 * @param goal a cost that it must be able to beat before the best of the run is asked of it
 * @param parent the optimum that it has hopped from
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Start(Subspace view, double[] base, Box box, List<double[]> screen, double goal, Elite.@Nullable Member parent) {
    static Start in(Subspace view, double[] base, Box box) {
        return new Start(view, base, box, List.of(), Double.POSITIVE_INFINITY, null);
    }
}
