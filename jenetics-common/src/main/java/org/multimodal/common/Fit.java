package org.multimodal.common;

import java.util.Optional;

/**
 * How well the data determine the best parameters, where the fitness is {@link Residuals}. Parameters count from 0, in
 * the order of their genes, and {@code toString()} describes them all.
 *
 * <p>The figures are the usual linear ones: the covariance is s²(J'J)⁻¹, where J has the derivatives of the residuals,
 * and s² is the sum of squares for each degree of freedom. They assume that the model is right, and that the errors of
 * the data are independent and of one size. Only this library implements it, and later releases may add methods.
 */
public interface Fit {

    /** What is known of a parameter. Later releases may add states. */
    enum State {
        /** It has a standard error. */
        DETERMINED,
        /** It lies on one of its bounds. The others' errors are those with it held there. */
        ON_BOUND,
        /** It has no effect, others can make up for it, or its error would be wider than its range. */
        UNDETERMINED,
        /** It is discrete or idle, or the fit has no standard errors at all. */
        NOT_ESTIMATED
    }

    /** {@return why there are no standard errors at all, as a sentence} It is empty if they have been estimated. */
    Optional<String> whyNone();

    /**
     * {@return what is known of a parameter}
     *
     * @param parameter its index
     */
    State state(int parameter);

    /**
     * {@return the standard error of a parameter, in its own unit} It is NaN unless the parameter is {@linkplain
     * State#DETERMINED determined}.
     *
     * @param parameter its index
     */
    double standardError(int parameter);

    /**
     * {@return the correlation of two estimates, from -1 to 1} It is NaN unless both are determined.
     *
     * @param first the index of one parameter
     * @param second the index of another
     */
    double correlation(int first, int second);
}
