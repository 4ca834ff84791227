package org.multimodal.benchmarks.commands;

import java.util.concurrent.TimeUnit;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.solvers.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The JMH benchmark behind the speed command: whole runs on a shifted sphere, which costs next to nothing. */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(Overhead.EVALUATIONS)
public class Overhead {
    static final int EVALUATIONS = 20_000;

    @Param("MULTIMODAL")
    String solver = "";

    @Param("10")
    int variables;

    private long seed;

    @Benchmark
    public double run() {
        return Solver.valueOf(solver)
                .solve(Trial.endless(sphere(variables), EVALUATIONS, ++seed))
                .best();
    }

    static Problem sphere(int variables) {
        return Problem.of("Sphere", variables, -5, 5, Functions::sphere, 0).shifted();
    }
}
