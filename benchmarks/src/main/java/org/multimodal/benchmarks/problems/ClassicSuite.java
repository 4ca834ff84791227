package org.multimodal.benchmarks.problems;

import java.util.List;

/** Well-known multimodal problems of 2 to 30 variables. None has its optimum at the centre or the origin. */
public final class ClassicSuite {
    /** A run is solved within this distance of the minimum. */
    public static final double TOLERANCE = 1e-3;

    /** The least energy of seven Lennard-Jones atoms, a pentagonal bipyramid. */
    static final double LENNARD_JONES_7_MINIMUM = -16.505384;

    static final double LANGERMANN_MINIMUM = -4.155809;

    private ClassicSuite() {}

    public static List<Problem> problems() {
        return List.of(
                DoubleValleys.sphere(10),
                DoubleValleys.rosenbrock(5),
                Problem.of("FMS", 6, -6.4, 6.35, Functions::fms, 0),
                Problem.of("Griewank", 10, -600, 600, Functions::griewank, 0).shifted(),
                Problem.of("Griewank", 30, -600, 600, Functions::griewank, 0)
                        .rotated()
                        .shifted(),
                Problem.of("Schaffer", 2, -100, 100, Functions::schaffer, 0).shifted(),
                Problem.of("Ackley", 20, -32.768, 32.768, Functions::ackley, 0)
                        .rotated()
                        .shifted(),
                Problem.of("Rastrigin", 10, -5.12, 5.12, Functions::rastrigin, 0)
                        .shifted(),
                Problem.of("Rastrigin", 5, -5.12, 5.12, Functions::rastrigin, 0)
                        .rotated()
                        .shifted(),
                Problem.of("Goldstein-Price", 2, -3, 3, Functions::goldsteinPrice, 3)
                        .shifted(),
                Problem.of("Six-hump camel", 2, -3, 3, Functions::sixHumpCamel, Functions.SIX_HUMP_CAMEL_MINIMUM)
                        .shifted(),
                Problem.of("Levy", 30, -10, 10, Functions::levy, 0).shifted(),
                Problem.of(
                        "Styblinski-Tang",
                        20,
                        -5,
                        5,
                        Functions::styblinskiTang,
                        20 * Functions.STYBLINSKI_TANG_MINIMUM),
                Problem.of("Lunacek", 5, -5.12, 5.12, Functions::lunacek, 0),
                Problem.of("Langermann", 2, 0, 10, Functions::langermann, LANGERMANN_MINIMUM),
                Problem.of("Lennard-Jones", 21, -2, 2, Functions::lennardJones, LENNARD_JONES_7_MINIMUM),
                FletcherPowell.problem(12));
    }
}
