package org.multimodal.benchmarks.measure;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The runs of one search on one suite. */
public record Scores(List<Run> runs) {
    /**
     * One run.
     *
     * @param seconds the processor time of the thread that ran the search, which leaves out its workers
     */
    public record Run(String task, long seed, double score, double seconds) {}

    public Scores {
        runs = List.copyOf(runs);
    }

    /**
     * Runs each task so many times, on so many threads. The seeds are those of the suite's half from the first run on,
     * so two searches with the same arguments are paired.
     *
     * @throws java.util.concurrent.CompletionException if a run throws, with its task and its seed
     */
    public static Scores measure(Suite suite, Searcher searcher, long firstRun, int count, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<CompletableFuture<Run>> runs = new ArrayList<>();
            for (Task task : suite.tasks()) {
                for (int k = 0; k < count; k++) {
                    long seed = suite.half().seed(firstRun + k);
                    runs.add(CompletableFuture.supplyAsync(() -> run(task, searcher, seed), pool));
                }
            }
            return new Scores(runs.stream().map(CompletableFuture::join).toList());
        } finally {
            pool.shutdownNow();
        }
    }

    private static Run run(Task task, Searcher searcher, long seed) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long started = clock.getCurrentThreadCpuTime();
        try {
            double score = task.scoring().score(searcher, seed);
            return new Run(task.name(), seed, score, (clock.getCurrentThreadCpuTime() - started) / 1e9);
        } catch (RuntimeException e) {
            throw new IllegalStateException("%s with seed %d: %s".formatted(task.name(), seed, e), e);
        }
    }

    /** Returns the runs of one task. */
    public Scores of(String task) {
        return new Scores(runs.stream().filter(run -> run.task().equals(task)).toList());
    }

    public double mean() {
        return Statistics.mean(runs, Run::score);
    }

    public double seconds() {
        return runs.stream().mapToDouble(Run::seconds).sum();
    }
}
