package org.multimodal.forking;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Boxes;

/**
 * The size of a cube, and where its centre point sits in it.
 *
 * @param sides the side along each variable
 * @param shift how far the cube's middle lies above its centre point, as a part of the side
 */
record CubeShape(List<Double> sides, double shift) {
    static CubeShape of(Box domain, double fraction) {
        return new CubeShape(
                IntStream.range(0, domain.dimension())
                        .mapToObj(i -> fraction * domain.width(i))
                        .toList(),
                0);
    }

    /** Returns the cube whose grid is a part of the domain's. It has an odd number of steps, so no middle point. */
    static CubeShape onGrid(Box domain, int bits, int childBits) {
        double fraction = (double) Grid.steps(childBits) / Grid.steps(bits);
        return new CubeShape(of(domain, fraction).sides(), 0.5 / Grid.steps(childBits));
    }

    /** Returns the cube around a point, slid inside the domain and no larger than it. */
    Box around(Point centre, Box domain) {
        double[] middle = centre.coordinates();
        Arrays.setAll(middle, i -> middle[i] + shift * sides.get(i));
        return Boxes.around(middle, sides::get, domain);
    }
}
