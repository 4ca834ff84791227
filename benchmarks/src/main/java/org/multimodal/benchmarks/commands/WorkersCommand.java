package org.multimodal.benchmarks.commands;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.ClassicSuite;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures how busy a run keeps its workers, and what that gains. */
@Command(name = "workers", description = "Runs a fitness that sleeps on 8 and 64 workers.")
public final class WorkersCommand implements Runnable {
    private static final List<Integer> WORKERS = List.of(8, 64);

    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--solvers", split = ",", paramLabel = "NAME", description = "The techniques to run.")
    private List<Solver> solvers = Solver.TECHNIQUES;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "The time of a run, in mean evaluations (default: ${DEFAULT-VALUE}).")
    private int rounds = 100;

    @Option(
            names = "--milliseconds",
            paramLabel = "N",
            description = "The mean time of an evaluation (default: ${DEFAULT-VALUE}).")
    private int milliseconds = 30;

    @Option(names = "--counted", description = "Gives a run so many evaluations for each worker in place of the time.")
    private boolean counted;

    @Option(
            names = "--classic",
            description = "Counts solved runs of the classic suite against the rounds, with no sleep.")
    private boolean classic;

    @Override
    public void run() {
        runs.positive("--rounds", rounds);
        runs.positive("--milliseconds", milliseconds);
        runs.print(classic ? solved() : busy());
    }

    private Table busy() {
        Table table = new Table(
                Table.format(
                        "Busy share / median error, in %s%d evaluations for each worker",
                        counted ? "" : "the time of ", rounds),
                "Search",
                "8, even",
                "8, log-normal",
                "64, even",
                "64, log-normal");
        for (Solver solver : solvers) {
            table.add(
                    solver,
                    WORKERS.stream()
                            .flatMap(workers -> Stream.of(busy(solver, workers, 0), busy(solver, workers, 1)))
                            .toList());
        }
        return table;
    }

    private String busy(Solver solver, int workers, double sigma) {
        Problem problem = Problem.of("Rastrigin", 10, -5.12, 5.12, Functions::rastrigin, 0)
                .rotated()
                .shifted();
        int count = runs.count(3);
        LongAdder slept = new LongAdder();
        Problem sleeping = new Problem(
                problem.name(),
                problem.domain(),
                x -> {
                    slept.add(sleep(x, sigma));
                    return problem.function().applyAsDouble(x);
                },
                0);
        Duration limit = Duration.ofMillis(counted ? 0 : (long) rounds * milliseconds);
        long started = System.nanoTime();
        double[] errors = LongStream.rangeClosed(1, count)
                .mapToDouble(seed -> solver.solve(Trial.endless(sleeping, (long) rounds * workers, seed)
                                .withWorkers(workers)
                                .withTimeLimit(limit))
                        .error())
                .sorted()
                .toArray();
        runs.progress(solver + " on " + workers + " workers");
        return Table.format(
                "%.0f%% / %.1f",
                100 * slept.doubleValue() / workers / (System.nanoTime() - started), errors[count / 2]);
    }

    /** Returns the nanoseconds that it took. */
    private long sleep(double[] x, double sigma) {
        double factor = Trial.timeFactor(x, sigma);
        long started = System.nanoTime();
        long end = started + (long) (1e6 * milliseconds * factor);
        for (long left = end - started; left > 0; left = end - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
        return System.nanoTime() - started;
    }

    /** With even times and busy workers, time is evaluations over workers. The many get a third of it. */
    private Table solved() {
        int count = runs.count(5);
        List<Integer> times = List.of(375, 750, 1_500, 3_000, 6_000);
        Table table = new Table(
                Table.format(
                        "Runs solved of %d after so many evaluations for each worker",
                        count * ClassicSuite.problems().size()),
                "Search",
                "Workers",
                times);
        for (Solver solver : solvers) {
            table.add(solver, "8", solved(solver, 8, times, count));
            table.add(
                    solver,
                    "64, in a third of the time",
                    solved(solver, 64, times.stream().map(time -> time / 3).toList(), count));
        }
        return table;
    }

    private List<Long> solved(Solver solver, int workers, List<Integer> times, int count) {
        long budget = (long) workers * Collections.max(times);
        List<Trial> solved = Statistics.solved(runs.each(
                solver + " on " + workers,
                ClassicSuite.problems(),
                count,
                (problem, seed) ->
                        solver.solve(new Trial(problem, budget, ClassicSuite.TOLERANCE, seed).withWorkers(workers))));
        return times.stream()
                .map(time -> solved.stream()
                        .filter(trial -> trial.evaluations() <= (long) time * workers)
                        .count())
                .toList();
    }
}
