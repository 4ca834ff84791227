package org.multimodal.report.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.common.Box;
import org.multimodal.common.Ellipsoid;
import org.multimodal.report.internal.text.Spot;

/**
 * The two variables that the map shows, and the shadows of things on them.
 *
 * @param across the index of the horizontal one
 * @param up the index of the vertical one
 */
public record Plane(int across, int up) {
    private static final int CORNERS = 40;

    /** Tells whether a genotype has numbers for both variables. */
    List<Spot> outline(Box cube) {
        Spot first = new Spot(cube.min(across), cube.min(up));
        return List.of(
                first,
                new Spot(cube.max(across), cube.min(up)),
                new Spot(cube.max(across), cube.max(up)),
                new Spot(cube.min(across), cube.max(up)),
                first);
    }

    /** The shadow is a circle under the Cholesky factor (a 0; b c) of the two variables' part of the shape. */
    List<Spot> outline(Ellipsoid trap) {
        double a = Math.sqrt(trap.shape(across, across));
        double b = trap.shape(across, up) / a;
        double c = Math.sqrt(Math.max(0, trap.shape(up, up) - b * b));
        Spot centre = new Spot(trap.centre(across), trap.centre(up));
        return IntStream.rangeClosed(0, CORNERS)
                .mapToDouble(k -> 2 * Math.PI * k / CORNERS)
                .mapToObj(t -> new Spot(centre.x() + a * Math.cos(t), centre.y() + b * Math.cos(t) + c * Math.sin(t)))
                .toList();
    }
}
