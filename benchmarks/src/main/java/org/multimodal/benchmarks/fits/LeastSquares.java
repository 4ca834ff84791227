package org.multimodal.benchmarks.fits;

import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Box;
import org.multimodal.common.Residuals;

/**
 * A fit.
 *
 * @param minimum the least sum of squares that is known within the bounds
 */
public record LeastSquares(String name, Box domain, UnaryOperator<double[]> residuals, double minimum) {

    /** Returns a fit from the least and the greatest value of each parameter in turn, which repeat for so many. */
    static LeastSquares of(
            String name, int count, double minimum, UnaryOperator<double[]> residuals, double... bounds) {
        return new LeastSquares(
                name,
                Box.of(
                        table(count, i -> bounds[2 * i % bounds.length]),
                        table(count, i -> bounds[(2 * i + 1) % bounds.length])),
                residuals,
                minimum);
    }

    static double[] table(int count, IntToDoubleFunction entry) {
        return IntStream.range(0, count).mapToDouble(entry).toArray();
    }

    /** Returns the problem that a search sees which is given only the sum of squares. */
    public Problem sum() {
        return new Problem(name, domain, x -> Residuals.of(residuals.apply(x)).doubleValue(), minimum);
    }

    /** Returns how far above the minimum a sum counts as solved. */
    public double tolerance() {
        return 1e-4 * minimum + 1e-12;
    }
}
