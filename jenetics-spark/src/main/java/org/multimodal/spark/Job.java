package org.multimodal.spark;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;

/** What the driver does with a batch. It holds no state of a batch, so many threads may run it at once. */
record Job<G extends Gene<?, G>, T, C>(
        JavaSparkContext spark,
        Packet<?> fitness,
        Task<T, C> task,
        java.util.function.Function<Genotype<G>, T> decoder) {
    /** More tasks than cores even out evaluations of different length. Each costs a few milliseconds. */
    private static final int TASKS_PER_CORE = 4;

    /** Without this local property, Spark only marks the tasks of a cancelled job and lets their threads run on. */
    private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

    static <G extends Gene<?, G>, T, C> Job<G, T, C> of(
            JavaSparkContext spark,
            Function<? super T, ? extends C> fitness,
            java.util.function.Function<Genotype<G>, T> decoder) {
        Packet<Function<? super T, ? extends C>> packet =
                Packet.of(requireNonNull(fitness, "fitness"), "The fitness function");
        return new Job<>(spark, packet, new Task<>(new BroadcastFitness<T, C>(spark, packet)), decoder);
    }

    List<C> run(List<Genotype<G>> genotypes) {
        List<List<Genotype<G>>> parts = split(genotypes);
        List<byte[]> results = execute(parts.stream().map(this::arguments).toList());
        List<C> values = new ArrayList<>();
        try {
            for (int k = 0; k < parts.size(); k++) {
                values.addAll(values(
                        parts.get(k),
                        Packet.<Task.Result>received(results.get(k)).open()));
            }
        } catch (IOException | ClassNotFoundException e) {
            throw new CompletionException(e);
        }
        return values;
    }

    private List<List<Genotype<G>>> split(List<Genotype<G>> genotypes) {
        long size = genotypes.size();
        int count = Math.min(genotypes.size(), TASKS_PER_CORE * spark.defaultParallelism());
        return IntStream.range(0, count)
                .mapToObj(k -> genotypes.subList((int) (k * size / count), (int) ((k + 1) * size / count)))
                .toList();
    }

    private Packet<List<Object>> arguments(List<Genotype<G>> part) {
        return Packet.of(
                new ArrayList<>(
                        part.stream().map(decoder).map(Subsets::sendable).toList()),
                "The argument of the fitness function");
    }

    private List<byte[]> execute(List<Packet<List<Object>>> parts) {
        try {
            return await(submit(parts.stream().map(Packet::bytes).toList()));
        } finally {
            fitness.keepAlive();
            parts.forEach(Packet::keepAlive);
        }
    }

    private JavaFutureAction<List<byte[]>> submit(List<byte[]> parts) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CompletionException(new InterruptedException());
        }
        JavaRDD<byte[]> results = spark.parallelize(parts, parts.size()).map(task);
        // The property belongs to the calling thread, and Spark copies it as it takes the job.
        String before = spark.getLocalProperty(INTERRUPT_ON_CANCEL);
        spark.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
        try {
            return results.collectAsync();
        } finally {
            spark.setLocalProperty(INTERRUPT_ON_CANCEL, before);
        }
    }

    private static List<byte[]> await(JavaFutureAction<List<byte[]>> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            future.cancel(true);
            Thread.currentThread().interrupt();
            throw new CompletionException(e);
        } catch (ExecutionException e) {
            throw new CompletionException(e.getCause());
        }
    }

    private List<C> values(List<Genotype<G>> part, Task.Result result) throws IOException, ClassNotFoundException {
        Failure failure = result.failure();
        if (failure != null) {
            throw raisedBy(part.get(failure.index()), failure.exception());
        }
        List<C> values = new ArrayList<>();
        for (byte[] value : result.values()) {
            values.add(Packet.<C>received(value).open());
        }
        return values;
    }

    /** A search finds the genotype among the suppressed exceptions of what the fitness threw. */
    private RuntimeException raisedBy(Genotype<G> genotype, RuntimeException failure) {
        Throwable thrown =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        thrown.addSuppressed(new Input(genotype));
        return failure;
    }
}
