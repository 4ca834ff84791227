package org.multimodal.benchmarks.solvers;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.bbob.Bbob;
import org.multimodal.benchmarks.bbob.Targets;
import org.multimodal.benchmarks.measure.MixedTrial;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.measure.Suite.Half;
import org.multimodal.benchmarks.measure.Task;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.natural.NaturalSuite;
import org.multimodal.benchmarks.natural.Score;
import org.multimodal.benchmarks.problems.Cec2014;
import org.multimodal.benchmarks.problems.ClassicSuite;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.problems.WideSuite;

/** The tasks that minimise one function in a box. */
final class RealTasks {
    private static final int CEC_VARIABLES = 10;

    /** Each takes 31,000 evaluations, so all budgets and variants share it. */
    private static final Map<String, Score> NATURAL_SCORES = new ConcurrentHashMap<>();

    private RealTasks() {}

    static List<Task> natural(Half half, long perVariable) {
        return NaturalSuite.valueOf(half.name()).problems().stream()
                .map(problem -> new Task(problem.name(), (searcher, seed) -> {
                    Score score = NATURAL_SCORES.computeIfAbsent(problem.name(), name -> Score.of(problem));
                    Trial trial = new Trial(problem, perVariable * problem.dimension(), score.tolerance(), seed);
                    return score.share(solve(searcher, trial).best());
                }))
                .toList();
    }

    /** With no workers, the search is not told of any. */
    static List<Task> bbob(int variables, long budget, int workers) {
        return functions("", function -> (searcher, seed) -> {
            Problem problem = new Bbob(function, (int) seed, variables).problem();
            Trial trial = new Trial(problem, budget, 0.99 * Targets.LAST, seed).withWorkers(workers);
            return Targets.share(solve(searcher, trial).error());
        });
    }

    static List<Task> facts(Fact fact, long perVariable) {
        return functions(
                name(fact) + " ", function -> (searcher, seed) -> fact.share(searcher, function, perVariable, seed));
    }

    static List<Task> noise(Noise noise, long budget) {
        return functions(
                name(noise) + " ",
                function -> (searcher, seed) ->
                        noise.solve(searcher, true, function, budget, seed).share());
    }

    static List<Task> mixint(long budget) {
        return functions("", function -> (searcher, seed) -> new MixedTrial(function, budget, seed).share(searcher));
    }

    private static List<Task> functions(String prefix, IntFunction<Task.Scoring> scoring) {
        return IntStream.rangeClosed(1, Bbob.FUNCTIONS)
                .mapToObj(function -> new Task(prefix + "f" + function, scoring.apply(function)))
                .toList();
    }

    static List<Task> wide(long perVariable) {
        List<Problem> problems = WideSuite.problems(0);
        return IntStream.range(0, problems.size())
                .mapToObj(k -> new Task(problems.get(k).name(), (searcher, seed) -> {
                    Problem problem = WideSuite.problems(seed).get(k);
                    Trial trial = new Trial(problem, perVariable * problem.dimension(), 0.99 * Targets.LAST, seed);
                    return Targets.share(solve(searcher, trial).error());
                }))
                .toList();
    }

    /** A run scores 1 if it is solved, and else 0. */
    static List<Task> solved(List<Problem> problems, long budget) {
        return problems.stream()
                .map(problem -> new Task(
                        problem.name() + " " + problem.dimension(),
                        (searcher, seed) -> solve(searcher, new Trial(problem, budget, ClassicSuite.TOLERANCE, seed))
                                        .isSolved()
                                ? 1
                                : 0))
                .toList();
    }

    /** The targets begin at 10,000, since many of these functions leave errors above BBOB's first. */
    static List<Task> cec2014(Path data, long perVariable) {
        return IntStream.rangeClosed(1, Cec2014.FUNCTIONS)
                .mapToObj(number -> Cec2014.problem(data.resolve("cec2014"), number, CEC_VARIABLES))
                .map(problem -> new Task(problem.name(), (searcher, seed) -> {
                    Trial trial = new Trial(problem, perVariable * CEC_VARIABLES, 0.99 * Targets.LAST, seed);
                    return Targets.share(solve(searcher, trial).error(), 4, -8);
                }))
                .toList();
    }

    private static Trial solve(Searcher searcher, Trial trial) {
        trial.run(searcher.builder(trial.exampleEngine(), false));
        return trial;
    }

    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
