package org.multimodal.auto.internal.local;

/** What a descent has learnt of the Hessian from its steps and their changes of gradient. */
interface Curvature {
    /** Above so many variables a dense matrix takes too long to learn and to factor. */
    int MAX_DENSE = 100;

    static Curvature of(int dimension) {
        return dimension <= MAX_DENSE ? new Bfgs(dimension, 0.01) : new Lbfgs();
    }

    boolean isEmpty();

    void learn(double[] step, double[] change);

    /**
     * Returns the step to the bottom of the quadratic model, in which the fixed variables stay. It must not be empty.
     */
    double[] step(double[] gradient, boolean[] fixed);

    /** Returns the second derivative along an axis, or zero if that is not known. */
    default double along(int variable) {
        return 0;
    }
}
