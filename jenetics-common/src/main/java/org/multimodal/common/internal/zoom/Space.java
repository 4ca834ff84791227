package org.multimodal.common.internal.zoom;

import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.common.Arena;
import org.multimodal.common.Box;
import org.multimodal.common.Point;

/** Where a zoom window lives: the part of an {@link Arena} that has nothing to do with evaluation. */
public interface Space {
    Box bounds();

    Box startBox();

    List<Point> startPoints();

    RandomGenerator random();

    static Space of(Arena arena) {
        return new Space() {
            @Override
            public Box bounds() {
                return arena.bounds();
            }

            @Override
            public Box startBox() {
                return arena.startBox();
            }

            @Override
            public List<Point> startPoints() {
                return arena.startPoints();
            }

            @Override
            public RandomGenerator random() {
                return arena.random();
            }
        };
    }
}
