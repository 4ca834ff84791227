package org.multimodal.benchmarks.measure;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that all commands share, and the running of seeds on all cores. */
public final class Runs {
    private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(5);

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    @Option(names = "--runs", paramLabel = "N", description = "Seeds for each cell. The default depends on the table.")
    private @Nullable Integer runs;

    @Option(
            names = "--first-seed",
            paramLabel = "SEED",
            description = "The seeds count up from here (default: ${DEFAULT-VALUE}).")
    private long firstSeed = 1;

    @Option(names = "--format", description = "markdown (the default) or csv.")
    private Table.Format format = Table.Format.MARKDOWN;

    private Instant lastProgress = Instant.now();

    /** Returns the number of runs: the option if it is given, or else the table's own. */
    public int count(int byDefault) {
        return runs == null ? byDefault : (int) positive("--runs", runs);
    }

    public long firstSeed() {
        return firstSeed;
    }

    public long positive(String option, long value) {
        if (value < 1) {
            throw error("%s must be at least 1, but was %d.".formatted(option, value));
        }
        return value;
    }

    public ParameterException error(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** Reads a suite's data, and reports what is wrong with it as an error of the command line. */
    public <T> T read(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** Runs a task for each seed, in parallel, and returns the results in the order of the seeds. */
    public <T> List<T> each(String label, int count, LongFunction<T> task) {
        AtomicInteger done = new AtomicInteger();
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<T>> results = LongStream.range(0, count)
                    .mapToObj(k -> CompletableFuture.supplyAsync(
                            () -> {
                                T result = task.apply(firstSeed + k);
                                progress("%s: %d of %d runs".formatted(label, done.incrementAndGet(), count));
                                return result;
                            },
                            pool))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    /**
     * Runs a task for each problem and seed, and returns the results problem by problem. No core waits between them.
     */
    public <P, T> List<T> each(String label, List<P> problems, int count, BiFunction<P, Long, T> task) {
        return each(label, problems.size() * count, number -> {
            int k = (int) (number - firstSeed);
            return task.apply(problems.get(k / count), firstSeed + k % count);
        });
    }

    public synchronized void progress(String message) {
        if (Instant.now().isAfter(lastProgress.plus(PROGRESS_INTERVAL))) {
            lastProgress = Instant.now();
            spec.commandLine().getErr().println(message);
        }
    }

    /** Says something that is no part of a table, on standard error. */
    public synchronized void remark(String message) {
        spec.commandLine().getErr().println(message);
    }

    public void print(Table table) {
        spec.commandLine().getOut().println(table.render(format));
        spec.commandLine().getOut().flush();
    }

    public static double seconds(Runnable task) {
        long started = System.nanoTime();
        task.run();
        return (System.nanoTime() - started) / 1e9;
    }
}
