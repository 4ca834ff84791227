package org.multimodal.benchmarks.fronts;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.multimodal.common.Box;

/**
 * Some objectives to minimise, and how their front is scored.
 *
 * @param domain the bounds of the variables, which for bits and tours give only their number
 * @param ideal with the nadir, it scales each objective for the score. No search sees the two.
 * @param volume that of the best known front, or of an ideal one that cannot be reached
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record FrontProblem(
        String name,
        Kind kind,
        Box domain,
        UnaryOperator<double[]> objectives,
        double[] ideal,
        double[] nadir,
        double volume) {

    /** The volume is measured up to this in each scaled objective. */
    private static final double REFERENCE = 1.1;

    /** What the variables are. */
    public enum Kind {
        REALS,
        BITS,
        TOUR
    }

    static double[] row(double... values) {
        return values;
    }

    /** Returns by how many percent the volume that some points dominate falls short of that of the best known front. */
    public double gap(List<double[]> points) {
        List<double[]> scaled = points.stream()
                .map(f -> IntStream.range(0, f.length)
                        .mapToDouble(i -> (f[i] - ideal[i]) / (nadir[i] - ideal[i]))
                        .toArray())
                .filter(f -> Arrays.stream(f).allMatch(part -> part < REFERENCE && Double.isFinite(part)))
                .toList();
        return 100 * (1 - DominatedVolume.of(scaled, REFERENCE) / volume);
    }
}
