package org.multimodal.auto.internal.cma;

/** The covariance matrix C of an evolution strategy, and a factor A with AA' = C. */
sealed interface Covariance permits FullCovariance, DiagonalCovariance {
    /** Keeps a variable that has stopped varying from making C singular. */
    double MIN_VARIANCE = 1e-60;

    /** Sets y to Az. */
    void transform(double[] z, double[] y);

    /** Returns the z with Az = y. */
    double[] whiten(double[] y);

    double variance(int variable);

    /** Multiplies C by a factor. */
    void scale(double factor);

    /** Multiplies the deviation of one variable by a factor. */
    void scale(int variable, double factor);

    /** Adds weight times yy' to C. The weight may be negative. */
    void add(double weight, double[] y);

    /** Brings A up to date with C, and repairs C if it is no longer positive definite. */
    void factor();
}
