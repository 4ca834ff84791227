package org.multimodal.benchmarks.commands;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** How the time of a run changes with its budget, its variables and its threads. */
@Command(name = "scale", description = "Times long runs, runs with many variables, or runs on many threads.")
public final class ScaleCommand implements Runnable {
    private static final int THREADS = 8;
    private static final Duration SLEEP = Duration.ofMillis(5);

    /** What grows. */
    enum Aspect {
        BUDGET,
        VARIABLES,
        THREADS
    }

    @Mixin
    private Runs runs = new Runs();

    @Parameters(paramLabel = "ASPECT", description = "budget, variables or threads.")
    private Aspect aspect = Aspect.BUDGET;

    @Override
    public void run() {
        String heap = Table.format("in a heap of %d MB", Runtime.getRuntime().maxMemory() >> 20);
        Table table = switch (aspect) {
            case BUDGET ->
                new Table("Seconds on Rastrigin with 10 variables, " + heap, "Search", "200,000", "2,000,000", "Ratio");
            case VARIABLES ->
                new Table(
                        "Seconds for 100,000 evaluations of Rastrigin with 1,000 variables, " + heap,
                        "Search",
                        "Seconds");
            case THREADS ->
                new Table(
                        "Seconds for 3,000 evaluations of 5 ms, with 10 variables",
                        "Search",
                        "1 thread",
                        THREADS + " threads",
                        "Ratio");
        };
        for (Solver solver : Solver.TECHNIQUES) {
            runs.progress(solver.toString());
            table.add(
                    solver,
                    measure(solver).stream()
                            .map(figure -> Table.format("%.2f", figure))
                            .toList());
        }
        runs.print(table);
    }

    private List<Double> measure(Solver solver) {
        Problem problem = rastrigin(aspect == Aspect.VARIABLES ? 1_000 : 10);
        if (aspect == Aspect.VARIABLES) {
            return List.of(seconds(() -> solver.solve(Trial.endless(problem, 100_000, 1))));
        }
        if (aspect == Aspect.THREADS) {
            double one = onThreads(solver, problem, 1);
            double many = onThreads(solver, problem, THREADS);
            return List.of(one, many, one / many);
        }
        // The first run is the JIT's.
        solver.solve(Trial.endless(problem, 1_000_000, 0));
        double brief = seconds(() -> LongStream.rangeClosed(1, 5)
                        .forEach(seed -> solver.solve(Trial.endless(problem, 200_000, seed))))
                / 5;
        double lengthy = seconds(() -> solver.solve(Trial.endless(problem, 2_000_000, 1)));
        return List.of(brief, lengthy, lengthy / brief);
    }

    private static double onThreads(Solver solver, Problem problem, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            ToDoubleFunction<double[]> slow = x -> {
                LockSupport.parkNanos(SLEEP.toNanos());
                return problem.function().applyAsDouble(x);
            };
            Trial trial = Trial.endless(new Problem(problem.name(), problem.domain(), slow, 0), 3_000, 1)
                    .on(pool);
            return seconds(() -> solver.solve(trial));
        } finally {
            pool.shutdownNow();
        }
    }

    private static Problem rastrigin(int variables) {
        return Problem.of("Rastrigin", variables, -5.12, 5.12, Functions::rastrigin, 0)
                .shifted();
    }

    static double seconds(Runnable task) {
        long started = System.nanoTime();
        task.run();
        return (System.nanoTime() - started) / 1e9;
    }
}
