package org.multimodal.benchmarks.costly;

import static org.multimodal.benchmarks.costly.Setting.logReal;
import static org.multimodal.benchmarks.costly.Setting.real;
import static org.multimodal.benchmarks.costly.Setting.reals;

import java.util.List;
import org.multimodal.benchmarks.problems.Functions;

/**
 * The problems whose variables are all real. No optimum lies at the centre or the origin. Best values that follow
 * from no paper or formula are those of long runs of differential evolution.
 */
final class RealProblems {
    private RealProblems() {}

    static List<CostlyProblem> of(CostlyProblem.Half half) {
        return half == CostlyProblem.Half.TUNING ? tuning() : reporting();
    }

    private static List<CostlyProblem> tuning() {
        return List.of(
                new CostlyProblem("Branin", 0.397887357729738, Formulas::branin, real("x1", -5, 10), real("x2", 0, 15)),
                new CostlyProblem(
                        "Hartmann 3 among 8", -3.86277979, x -> Formulas.hartmann3(x[1], x[4], x[6]), reals(8, 0, 1)),
                new CostlyProblem("Ackley", 0, x -> Functions.ackley(Formulas.shifted(x, 7)), reals(5, -15, 15)),
                new CostlyProblem("Rosenbrock with a hole", 0, Formulas::rosenbrockWithAHole, reals(4, -2, 2)),
                new CostlyProblem("Terraces", 0, Formulas::terraces, reals(16, -5, 5)),
                borehole(),
                new CostlyProblem(
                        "Ridge with four lengths",
                        0.1210934858,
                        Learners::ridgeWithLengths,
                        logReal("penalty", 1e-6, 10),
                        logReal("length1", 0.05, 50),
                        logReal("length2", 0.05, 50),
                        logReal("length3", 0.05, 50),
                        logReal("length4", 0.05, 50)));
    }

    private static CostlyProblem borehole() {
        return new CostlyProblem(
                "Borehole",
                7.81967633,
                Models::borehole,
                real("well radius", 0.05, 0.15),
                real("reach", 100, 50_000),
                real("upper transmissivity", 63_070, 115_600),
                real("upper head", 990, 1_110),
                real("lower transmissivity", 63.1, 116),
                real("lower head", 700, 820),
                real("length", 1_120, 1_680),
                real("conductivity", 9_855, 12_045));
    }

    private static List<CostlyProblem> reporting() {
        return List.of(
                new CostlyProblem(
                        "Goldstein-Price, logarithm",
                        Math.log(3),
                        x -> Math.log(Functions.goldsteinPrice(x)),
                        real("x1", -1.4, 2.3),
                        real("x2", -1.9, 2)),
                new CostlyProblem("Hartmann 6", -3.32236801, Formulas::hartmann6, reals(6, 0, 1)),
                new CostlyProblem("Levy 10 among 20", 0, Formulas::levyOnEverySecond, reals(20, -10, 10)),
                new CostlyProblem("Michalewicz", -4.68765818, Formulas::michalewicz, reals(5, 0, Math.PI)),
                new CostlyProblem("Cantilever", 1.33995636, Models::cantilever, reals(5, 1, 14)),
                new CostlyProblem(
                        "Spill",
                        0,
                        Models::spill,
                        real("mass", 7, 13),
                        real("diffusion", 0.02, 0.12),
                        real("place", 0.01, 3),
                        real("time", 30.01, 30.295)),
                new CostlyProblem(
                        "Network training",
                        0.1543093194,
                        Network::training,
                        logReal("rate", 1e-3, 10),
                        real("momentum", 0, 0.99),
                        logReal("decay", 1e-6, 0.3),
                        logReal("spread", 0.02, 5),
                        logReal("cooling", 1e-3, 1)));
    }
}
