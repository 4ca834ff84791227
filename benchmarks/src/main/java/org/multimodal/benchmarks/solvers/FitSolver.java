package org.multimodal.benchmarks.solvers;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.multimodal.auto.Auto;
import org.multimodal.benchmarks.fits.LeastSquares;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.peers.CommonsLeastSquares;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Residuals;

/** The searches that are compared on fits. */
public enum FitSolver {
    /** Auto, given the residuals. */
    RESIDUALS,
    /** Auto, given only their sum of squares. */
    SUM,
    COMMONS_LM;

    public Trial solve(LeastSquares fit, long budget, long seed) {
        return solve(Searcher.AUTO, fit, budget, seed);
    }

    /** Does the same with another search in the place of Auto. */
    public Trial solve(Searcher searcher, LeastSquares fit, long budget, long seed) {
        Trial trial = new Trial(fit.sum(), budget, fit.tolerance(), seed);
        UnaryOperator<double[]> counted = x -> {
            double[] residuals = fit.residuals().apply(x);
            trial.note(Residuals.of(residuals).doubleValue());
            return residuals;
        };
        switch (this) {
            case RESIDUALS ->
                searcher.builder(engine(fit, counted), false)
                        .evaluations(budget)
                        .target(Residuals.of(Math.sqrt(trial.target()) * (1 - 1e-15)))
                        .seed(seed)
                        .build()
                        .run();
            case SUM -> trial.run(searcher.builder(trial.exampleEngine(), false));
            case COMMONS_LM -> CommonsLeastSquares.solve(trial, counted);
        }
        return trial;
    }

    /** Returns Auto on a function within the bounds of a fit. */
    public static Auto.Builder<DoubleGene, Residuals> auto(LeastSquares fit, UnaryOperator<double[]> function) {
        return Auto.builder(engine(fit, function));
    }

    private static Engine<DoubleGene, Residuals> engine(LeastSquares fit, UnaryOperator<double[]> function) {
        return Engine.builder(
                        (Genotype<DoubleGene> genotype) -> Residuals.of(function.apply(Problem.coordinates(genotype))),
                        fit.sum().genotype())
                .minimizing()
                .executor(Runnable::run)
                .build();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
