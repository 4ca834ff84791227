package org.multimodal.benchmarks.costly;

import static org.multimodal.benchmarks.costly.Setting.logReal;
import static org.multimodal.benchmarks.costly.Setting.logWhole;
import static org.multimodal.benchmarks.costly.Setting.oneOf;
import static org.multimodal.benchmarks.costly.Setting.ordered;
import static org.multimodal.benchmarks.costly.Setting.real;
import static org.multimodal.benchmarks.costly.Setting.stepped;
import static org.multimodal.benchmarks.costly.Setting.whole;

import java.util.ArrayList;
import java.util.List;

/**
 * The problems with discrete or conditional variables. No optimum lies at the centre or the origin. Best values that
 * follow from no paper or formula are those of long runs of differential evolution.
 */
final class MixedProblems {
    private MixedProblems() {}

    static List<CostlyProblem> of(CostlyProblem.Half half) {
        return half == CostlyProblem.Half.TUNING
                ? List.of(kernelRidge(), neighbours(), vessel(), oven(), pipeline(), switched(), mixedRosenbrock())
                : List.of(boosting(), network(), reducer(), spring(), stock(), tree(), mixedStyblinski());
    }

    private static CostlyProblem kernelRidge() {
        return new CostlyProblem(
                "Kernel ridge",
                0.1567555766,
                Learners::kernelRidge,
                oneOf("kernel", "linear", "polynomial", "laplace", "gauss"),
                logReal("penalty", 1e-6, 100),
                logReal("gamma", 1e-4, 100).onlyIf("kernel", "laplace", "gauss"),
                whole("degree", 2, 6).onlyIf("kernel", "polynomial"),
                logReal("offset", 0.01, 100).onlyIf("kernel", "polynomial"),
                whole("features", 1, 4));
    }

    private static CostlyProblem neighbours() {
        return new CostlyProblem(
                "Nearest neighbours",
                0.0375,
                Learners::neighbours,
                logWhole("neighbours", 1, 60),
                oneOf("metric", "manhattan", "euclid", "chebyshev"),
                oneOf("weights", "equal", "inverse", "gauss"),
                logReal("bandwidth", 0.03, 10).onlyIf("weights", "gauss"),
                stepped("scale2", 0, 2, 0.25),
                stepped("scale3", 0, 2, 0.25),
                stepped("scale4", 0, 2, 0.25));
    }

    private static CostlyProblem vessel() {
        return new CostlyProblem(
                "Pressure vessel",
                6059.714335,
                Models::vessel,
                stepped("shell", 0.0625, 2.5, 0.0625),
                stepped("head", 0.0625, 2.5, 0.0625),
                real("radius", 10, 100),
                real("length", 10, 200));
    }

    private static CostlyProblem oven() {
        return new CostlyProblem(
                "Oven in steps of 5",
                0.00115673874,
                Models::oven,
                stepped("heat", 120, 260, 5),
                stepped("minutes", 10, 120, 5),
                stepped("humidity", 0, 100, 5),
                stepped("fan", 0, 100, 5));
    }

    private static CostlyProblem pipeline() {
        return new CostlyProblem(
                "Pipeline",
                1.087061858,
                Models::pipeline,
                logWhole("batch", 1, 1_000_000),
                logWhole("cache", 1, 100_000),
                whole("threads", 1, 64),
                oneOf("compression", "none", "fast", "dense"),
                ordered("level", 1, 2, 3, 6, 9, 15, 22).onlyIf("compression", "dense"),
                oneOf("logging", "text", "json", "binary"));
    }

    private static CostlyProblem switched() {
        return new CostlyProblem(
                "Two switched functions",
                -0.2063256907,
                Formulas::switched,
                oneOf("first", "rosenbrock", "camel", "beale"),
                oneOf("second", "beale", "rosenbrock", "camel", "sphere", "none"),
                real("x1", -1.6, 2),
                real("x2", -2, 1.5));
    }

    private static CostlyProblem mixedRosenbrock() {
        List<Setting> settings = new ArrayList<>();
        for (int i = 1; i <= 3; i++) {
            settings.add(real("real" + i, -2, 2));
            settings.add(stepped("step" + i, -2, 2, 0.1));
            settings.add(oneOf("bias" + i, "a", "b", "c", "d"));
            settings.add(whole("unused" + i, 0, 9));
        }
        return new CostlyProblem("Mixed Rosenbrock", 0, Formulas::mixedRosenbrock, settings);
    }

    private static CostlyProblem boosting() {
        return new CostlyProblem(
                "Boosting",
                0.1758314649,
                Boosting::error,
                logWhole("rounds", 1, 150),
                logReal("rate", 0.003, 2),
                oneOf("loss", "squared", "absolute", "huber"),
                logReal("delta", 0.01, 10).onlyIf("loss", "huber"),
                ordered("bins", 2, 3, 4, 6, 8, 12, 16, 32),
                whole("leaf", 1, 30),
                logReal("penalty", 0.01, 100));
    }

    private static CostlyProblem network() {
        return new CostlyProblem(
                "Network design",
                0.1757721193,
                Network::design,
                logWhole("width", 1, 12),
                oneOf("activation", "relu", "softsign", "linear"),
                oneOf("optimiser", "plain", "momentum", "rmsprop"),
                logReal("rate", 1e-3, 3),
                stepped("momentum", 0, 0.95, 0.05).onlyIf("optimiser", "momentum"),
                real("memory", 0.5, 0.999).onlyIf("optimiser", "rmsprop"),
                ordered("batch", 2, 4, 8, 16, 32),
                logReal("decay", 1e-6, 0.3));
    }

    private static CostlyProblem reducer() {
        return new CostlyProblem(
                "Speed reducer",
                2994.471066,
                Models::reducer,
                real("face", 2.6, 3.6),
                stepped("module", 0.7, 0.8, 0.01),
                whole("teeth", 17, 28),
                real("length1", 7.3, 8.3),
                real("length2", 7.3, 8.3),
                real("shaft1", 2.9, 3.9),
                real("shaft2", 5, 5.5));
    }

    private static CostlyProblem spring() {
        return new CostlyProblem(
                "Coil spring",
                2.658559,
                Models::spring,
                logWhole("coils", 1, 70),
                real("diameter", 0.6, 3),
                ordered("wire", 0.207, 0.225, 0.244, 0.263, 0.283, 0.307, 0.331, 0.362, 0.394, 0.4375, 0.5));
    }

    private static CostlyProblem stock() {
        return new CostlyProblem(
                "Order sizes",
                9.496450115,
                Models::stock,
                logWhole("screws", 1, 1_000_000),
                logWhole("brackets", 1, 1_000_000),
                logWhole("motors", 1, 1_000_000),
                oneOf("carrier", "parcel", "lorry", "rail"),
                ordered("wagon", 2, 5, 10, 20, 40).onlyIf("carrier", "rail"));
    }

    private static CostlyProblem tree() {
        return new CostlyProblem(
                "Tree of choices",
                0.1,
                Formulas::tree,
                oneOf("root", "left", "right"),
                oneOf("left branch", "first", "second").onlyIf("root", "left"),
                oneOf("right branch", "third", "fourth").onlyIf("root", "right"),
                real("leaf1", -1, 1).onlyIf("left branch", "first"),
                real("leaf2", -1, 1).onlyIf("left branch", "second"),
                real("leaf3", -1, 1).onlyIf("right branch", "third"),
                real("leaf4", -1, 1).onlyIf("right branch", "fourth"),
                real("left share", 0, 1).onlyIf("root", "left"),
                real("right share", 0, 1).onlyIf("root", "right"));
    }

    private static CostlyProblem mixedStyblinski() {
        List<Setting> settings = new ArrayList<>();
        for (int i = 1; i <= 3; i++) {
            settings.add(real("real" + i, -5, 5));
            settings.add(stepped("step" + i, -5, 5, 0.25));
            settings.add(oneOf("bias" + i, "a", "b", "c", "d"));
            settings.add(whole("unused" + i, 0, 9));
            settings.add(oneOf("spare" + i, "off", "on"));
        }
        return new CostlyProblem("Mixed Styblinski-Tang", -234.792694, Formulas::mixedStyblinski, settings);
    }
}
