package org.multimodal.auto.internal.fitting;

import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Fit;
import org.multimodal.common.internal.fitness.NoFit;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.variables.NamedChromosome;

/** The standard errors and correlations of a fit, from s²(J'J)⁻¹. */
public final class Errors implements Fit {
    /**
     * Added to the unit diagonal of J'J. A direction that the data leave open then has the inverse of this as its
     * variance.
     */
    private static final double RIDGE = 1e-14;

    /**
     * Differences cannot show more than this variance inflation, which is a parameter's variance beside that if the
     * others were known.
     */
    private static final double GREATEST_INFLATION = 3e11;

    /** A parameter lies on a bound if it is within this part of its error with the others known. */
    private static final double ON_A_BOUND = 1e-3;

    /** A point is no minimum if the next Gauss-Newton step is more than so many standard errors long. */
    private static final double FAR = 2;

    /** Damps that step, so that the rounding in differences does not count as a slope along an open direction. */
    private static final double DAMPING = 1e-5;

    /** Two parameters whose correlation exceeds this are pointed out. */
    private static final double STRONG = 0.99;

    private final List<Parameter> parameters;
    private final double[][] correlations;

    /** The place is that among the correlations, for one that is determined. */
    private record Parameter(String name, String value, State state, double error, int place) {
        static Parameter without(State state) {
            return new Parameter("", "", state, Double.NaN, -1);
        }
    }

    private Errors(List<Parameter> parameters, double[][] correlations) {
        this.parameters = parameters;
        this.correlations = correlations;
    }

    /** Returns the fit at a best solution, given J'J of its real variables at or next to it. */
    public static Fit of(Space<?> space, Subspace view, Solution best, Jacobian.Normal normal) {
        double[] x = view.project(best.x());
        double rough = Math.sqrt(best.cost() / Math.max(1, normal.data()));
        IntPredicate isOnABound = i -> Math.min(
                        x[i] - view.box().min(i), view.box().max(i) - x[i])
                <= Math.max(
                        4 * Math.ulp(x[i]), Math.min(1e-6 * view.box().width(i), ON_A_BOUND * rough / normal.norm(i)));
        // A level valley may run into a bound too, which then holds nothing back.
        IntPredicate isPushed = i -> Math.abs(normal.gradient()[i]) >= ON_A_BOUND * rough * normal.norm(i);
        int[] free = IntStream.range(0, x.length)
                .filter(i -> normal.norm(i) > 0 && !isOnABound.and(isPushed).test(i))
                .toArray();
        double[][] inverse = scaledFactor(normal, free, RIDGE).inverse();
        long rank = Math.round(IntStream.range(0, free.length)
                .mapToDouble(p -> Math.max(0, 1 - RIDGE * inverse[p][p]))
                .sum());
        if (normal.data() <= rank) {
            return new NoFit("There are no more residuals than parameters, so nothing shows the scatter of the data."
                    + (normal.data() < best.residualCount() ? " Those that are always 0 do not count." : ""));
        }
        long freedom = normal.data() - rank;
        double gain = expectedGain(normal, free, x);
        // As in an F test: the gain for each parameter, beside the variance that would be left.
        if (gain * (double) freedom > FAR * FAR * (double) rank * (best.cost() - gain)
                && !normal.isNegligible(Math.sqrt(gain))) {
            return new NoFit(
                    "The sum of squares still falls at the best point, so the search needs more evaluations, or"
                            + " a constraint holds it back.");
        }
        double s = Math.sqrt(best.cost() / (double) freedom);
        Map<Integer, Parameter> reals = new HashMap<>();
        for (int i = 0; i < x.length; i++) {
            int p = Arrays.binarySearch(free, i);
            Parameter parameter = p < 0
                    ? Parameter.without(normal.norm(i) > 0 ? State.ON_BOUND : State.UNDETERMINED)
                    : estimate(p, inverse[p][p], s / normal.norm(i), view.box().width(i));
            reals.put(
                    view.place(i),
                    space.isIdle(view.place(i), best.x()) ? Parameter.without(State.NOT_ESTIMATED) : parameter);
        }
        return new Errors(byGene(space, space.encode(best.x()), reals), inverse);
    }

    /** The inflation is the factor by which the other parameters raise the variance of this one. */
    private static Parameter estimate(int place, double inflation, double errorAlone, double range) {
        double error = errorAlone * Math.sqrt(inflation);
        return inflation < GREATEST_INFLATION && error < range
                ? new Parameter("", "", State.DETERMINED, error, place)
                : Parameter.without(State.UNDETERMINED);
    }

    /** Returns g'(J'J)⁻¹g for g = J'r, by which a Gauss-Newton step from a point would lower the sum of squares. */
    private static double expectedGain(Jacobian.Normal normal, int[] free, double[] x) {
        double[] gradient = normal.gradientAt(x);
        double[] g = Arrays.stream(free)
                .mapToDouble(i -> gradient[i] / normal.norm(i))
                .toArray();
        scaledFactor(normal, free, DAMPING).solve(g);
        return Numbers.dot(g, g);
    }

    private static Cholesky scaledFactor(Jacobian.Normal normal, int[] free, double leastRidge) {
        double[][] matrix = new double[free.length][free.length];
        for (int p = 0; p < free.length; p++) {
            int i = free[p];
            Arrays.setAll(matrix[p], q -> normal.matrix()[i][free[q]] / normal.norm(i) / normal.norm(free[q]));
        }
        // The rounding of long sums may outweigh the ridge.
        for (double ridge = leastRidge; ; ridge *= 2) {
            for (int p = 0; p < free.length; p++) {
                matrix[p][p] = 1 + ridge;
            }
            Cholesky factor = Cholesky.of(matrix);
            if (factor != null) {
                return factor;
            }
        }
    }

    private static List<Parameter> byGene(Space<?> space, Genotype<?> genotype, Map<Integer, Parameter> reals) {
        List<Parameter> all = new ArrayList<>();
        Parameter discrete = Parameter.without(State.NOT_ESTIMATED);
        for (Chromosome<?> chromosome : genotype) {
            for (Gene<?, ?> gene : chromosome) {
                Parameter own = reals.getOrDefault(space.variableOf(all.size()), discrete);
                // The gene of a logarithmic variable is its logarithm.
                all.add(
                        chromosome instanceof NamedChromosome named
                                ? new Parameter(
                                        named.scale().name(),
                                        named.scale().text(named.value()),
                                        own.state(),
                                        own.error() * (named.scale().isLogarithmic() ? named.value() : 1),
                                        own.place())
                                : new Parameter(
                                        "x" + (all.size() + 1),
                                        String.valueOf(gene.allele()),
                                        own.state(),
                                        own.error(),
                                        own.place()));
            }
        }
        return all;
    }

    @Override
    public Optional<String> whyNone() {
        return Optional.empty();
    }

    @Override
    public State state(int parameter) {
        return parameters.get(parameter).state();
    }

    @Override
    public double standardError(int parameter) {
        return parameters.get(parameter).error();
    }

    @Override
    public double correlation(int first, int second) {
        int p = parameters.get(first).place();
        int q = parameters.get(second).place();
        return state(first) != State.DETERMINED || state(second) != State.DETERMINED
                ? Double.NaN
                : p == q
                        ? 1
                        : Numbers.clamp(correlations[p][q] / Math.sqrt(correlations[p][p] * correlations[q][q]), -1, 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Errors that
                && parameters.equals(that.parameters)
                && Arrays.deepEquals(correlations, that.correlations);
    }

    @Override
    public int hashCode() {
        return parameters.hashCode();
    }

    @Override
    public String toString() {
        List<String> lines =
                new ArrayList<>(parameters.stream().map(Errors::describe).toList());
        for (int i = 0; i < parameters.size(); i++) {
            for (int j = i + 1; j < parameters.size(); j++) {
                if (Math.abs(correlation(i, j)) > STRONG) {
                    lines.add(String.format(
                            Locale.ROOT,
                            "%s and %s are strongly correlated (%.4f)",
                            parameters.get(i).name(),
                            parameters.get(j).name(),
                            correlation(i, j)));
                }
            }
        }
        return String.join("\n", lines);
    }

    private static String describe(Parameter parameter) {
        return parameter.name() + " = " + parameter.value()
                + switch (parameter.state()) {
                    case DETERMINED -> String.format(Locale.ROOT, " +/- %.2g", parameter.error());
                    case ON_BOUND -> ", on a bound";
                    case UNDETERMINED -> ", not determined by the data";
                    case NOT_ESTIMATED -> "";
                };
    }
}
