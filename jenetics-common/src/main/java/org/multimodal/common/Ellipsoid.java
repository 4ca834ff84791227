package org.multimodal.common;

/**
 * The points x with (x - c)<sup>T</sup> S<sup>-1</sup> (x - c) &le; 1, for a centre c and a shape matrix S. Its shadow
 * on some of the variables is the ellipsoid with just their entries of c and S.
 */
public interface Ellipsoid {
    /**
     * {@return a coordinate of the centre}
     *
     * @param variable the variable's index
     */
    double centre(int variable);

    /**
     * {@return an entry of the shape matrix, in the units of the variables}
     *
     * @param row the index of one variable
     * @param column the index of another, or of the same
     */
    double shape(int row, int column);

    /**
     * {@return whether a point lies inside}
     *
     * @param x the point's coordinates
     */
    boolean contains(double[] x);
}
