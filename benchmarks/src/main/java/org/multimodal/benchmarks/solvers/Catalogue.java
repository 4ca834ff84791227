package org.multimodal.benchmarks.solvers;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.discrete.DiscreteProblem;
import org.multimodal.benchmarks.discrete.FreeProblems;
import org.multimodal.benchmarks.discrete.GeneratedProblems;
import org.multimodal.benchmarks.discrete.PublicProblems;
import org.multimodal.benchmarks.everyday.EverydaySuite;
import org.multimodal.benchmarks.fits.Calibrations;
import org.multimodal.benchmarks.fits.LeastSquares;
import org.multimodal.benchmarks.fits.MoreGarbowHillstrom;
import org.multimodal.benchmarks.fits.Nist;
import org.multimodal.benchmarks.measure.MixedTrial;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.measure.Suite;
import org.multimodal.benchmarks.measure.Suite.Half;
import org.multimodal.benchmarks.measure.Task;
import org.multimodal.benchmarks.problems.AwkwardSuite;
import org.multimodal.benchmarks.problems.ClassicSuite;

/** One half of every suite on which a variant of Auto can be scored, by a name such as {@code natural:1000}. */
public final class Catalogue {
    /** Stands for the budget that each problem has of its own. */
    private static final long OWN = 0;

    private static final int WORKERS = 64;

    private final Half half;
    private final @Nullable Path data;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private record Entry(long defaultBudget, LongFunction<List<Task>> tasks) {}

    /** The folder holds the data of the public suites. Without it, only the others can be had. */
    public Catalogue(Half half, @Nullable Path data) {
        this.half = half;
        this.data = data;
        addThoseCountedByVariable();
        addThoseCountedWhole();
    }

    /** Returns a variant of Auto. The name {@code auto} needs only the public API, and so runs on any release. */
    public static Searcher variant(String name) {
        return name.equals("auto") ? Searcher.AUTO : Partial.of(name);
    }

    private void addThoseCountedByVariable() {
        add("natural", 1_000, n -> RealTasks.natural(half, n));
        for (int variables : List.of(5, 10, 20)) {
            add("bbob" + variables, 1_000, n -> RealTasks.bbob(variables, n * variables, 0));
        }
        add("wide", 200, RealTasks::wide);
        add("cec2014", 10_000, n -> RealTasks.cec2014(data(), n));
        add("facts", 100, n -> all(List.of(Fact.values()), fact -> RealTasks.facts(fact, n)));
        for (Fact fact : Fact.values()) {
            add("facts-" + RealTasks.name(fact), 100, n -> RealTasks.facts(fact, n));
        }
        add(
                "fits-others",
                100,
                n -> KindTasks.fits("", otherFits(), fit -> n * fit.domain().dimension()));
    }

    private void addThoseCountedWhole() {
        add("everyday-discrete", 2_000, n -> everyday(EverydaySuite.Kind.DISCRETE, n));
        add("everyday-real", 2_000, n -> everyday(EverydaySuite.Kind.REAL, n));
        add("bbob10-workers", 6_400, n -> RealTasks.bbob(10, n, WORKERS));
        add("classic", 50_000, n -> RealTasks.solved(ClassicSuite.problems(), n));
        add("awkward", 50_000, n -> RealTasks.solved(AwkwardSuite.problems(), n));
        add("costly-real", 100, n -> KindTasks.costly(half, true, n));
        add("costly-mixed", 100, n -> KindTasks.costly(half, false, n));
        add(
                "fits",
                1_000,
                n -> join(List.of(nist(false, n), nist(true, n), KindTasks.fits("", otherFits(), fit -> n))));
        add("fits-rough", 1_000, n -> nist(false, n));
        add("fits-lazy", 1_000, n -> nist(true, n));
        add("fronts", 1_000, KindTasks::fronts);
        add("discrete", OWN, n -> discrete(join(List.of(GeneratedProblems.all(), FreeProblems.all())), n));
        add("discrete-public", OWN, n -> discrete(PublicProblems.all(data()), n));
        add("mixint", MixedTrial.BUDGET, RealTasks::mixint);
        add("cec2006", 500_000, KindTasks::cec2006);
        List<Noise> noises = List.of(Noise.GAUSSIAN, Noise.MULTIPLICATIVE, Noise.CAUCHY);
        add("noise", Noise.BUDGET, n -> all(noises, noise -> RealTasks.noise(noise, n)));
        for (Noise noise : Noise.values()) {
            add("noise-" + RealTasks.name(noise), Noise.BUDGET, n -> RealTasks.noise(noise, n));
        }
    }

    private void add(String name, long defaultBudget, LongFunction<List<Task>> tasks) {
        entries.put(name, new Entry(defaultBudget, tasks));
    }

    /**
     * Returns a suite by its name, which may end in a colon and a budget.
     *
     * @throws IllegalArgumentException if there is no such suite, or its data cannot be read
     */
    public Suite suite(String name) {
        String[] parts = name.split(":", 2);
        Entry entry = entries.get(parts[0]);
        if (entry == null) {
            throw new IllegalArgumentException(
                    "A suite must be one of %s, but was %s.".formatted(entries.keySet(), name));
        }
        if (parts.length > 1 && !parts[1].matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException(
                    "The budget of %s must be a whole number from 1 to 999999999.".formatted(name));
        }
        long budget = parts.length > 1 ? Long.parseLong(parts[1]) : entry.defaultBudget();
        return new Suite(
                budget == OWN ? parts[0] : parts[0] + ":" + budget,
                half,
                entry.tasks().apply(budget));
    }

    private Path data() {
        if (data == null) {
            throw new IllegalArgumentException(
                    "The everyday suites, discrete-public, cec2014 and NIST's fits need --data.");
        }
        return data;
    }

    private List<Task> everyday(EverydaySuite.Kind kind, long budget) {
        return EverydaySuite.problems(half, kind, data()).stream()
                .map(problem -> new Task(problem.name(), (searcher, seed) -> problem.score(searcher, budget, seed)))
                .toList();
    }

    private List<Task> nist(boolean lazy, long budget) {
        return KindTasks.fits(lazy ? "lazy " : "rough ", Nist.problems(data(), lazy), fit -> budget);
    }

    private static List<LeastSquares> otherFits() {
        return join(List.of(MoreGarbowHillstrom.ALL, Calibrations.ALL));
    }

    private static List<Task> discrete(List<DiscreteProblem> problems, long budget) {
        return KindTasks.discrete(problems, problem -> budget == OWN ? problem.budget() : budget);
    }

    private static <T> List<Task> all(List<T> rows, Function<T, List<Task>> tasks) {
        return join(rows.stream().map(tasks).toList());
    }

    private static <T> List<T> join(List<List<T>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }
}
