package org.multimodal.common.internal.calls;

import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.RandomScope;

/**
 * Where Jenetics' own evaluator calls the fitness. In Jenetics 7 that is the engine's executor. From 8 on it may be a
 * separate {@code fitnessExecutor}, which an engine neither shows nor hands to {@code toBuilder()}.
 */
final class FitnessExecutor {
    /** Making a chromosome from nothing draws a random number, which must not be one of the user's. */
    private static final Chromosome<AnyGene<Runnable>> EMPTY =
            RandomScope.call(new SplittableRandom(0), () -> AnyChromosome.<Runnable>of(() -> () -> {}));

    /** An engine whose genes are tasks, and whose fitness function runs them. */
    private final Engine<AnyGene<Runnable>, Boolean> carrier;

    private FitnessExecutor(Engine<AnyGene<Runnable>, Boolean> carrier) {
        this.carrier = carrier;
    }

    /**
     * Returns the place where an engine calls its fitness, or null if that cannot be seen.
     *
     * <p>Workers stand in for the common pool, which is Jenetics' default. That has a thread less than there are cores,
     * and all of the JVM shares it. It too may run a task on the thread that waits for it.
     */
    static @Nullable FitnessExecutor of(Engine<?, ?> engine, boolean hasWorkers) {
        Engine.Builder<AnyGene<Runnable>, Boolean> builder =
                Engine.builder(FitnessExecutor::unpackAndRun, pack(() -> {})).executor(Runnable::run);
        try {
            Method setter = separateExecutorSetter();
            Object executor = setter == null ? engine.executor() : read(read(engine, "_evaluator"), "_executor");
            if (hasWorkers && isTheCommonPool(executor)) {
                return new FitnessExecutor(builder.build());
            }
            if (setter != null) {
                setter.invoke(builder, executor);
            }
            return new FitnessExecutor(builder.executor(engine.executor()).build());
        } catch (ReflectiveOperationException | RuntimeException e) {
            // On the module path Jenetics' fields are closed.
            return null;
        }
    }

    private static Genotype<AnyGene<Runnable>> pack(Runnable task) {
        return Genotype.of(EMPTY.newInstance(ISeq.of(EMPTY.gene().newInstance(task))));
    }

    private static Boolean unpackAndRun(Genotype<AnyGene<Runnable>> genotype) {
        genotype.gene().allele().run();
        return true;
    }

    /** Runs tasks as Jenetics runs a batch of evaluations, and waits for them. */
    void run(List<Runnable> tasks) {
        // All members are one, whose gene runs the next task. That spares a genotype for each.
        AtomicInteger next = new AtomicInteger();
        MSeq<Phenotype<AnyGene<Runnable>, Boolean>> batch = MSeq.ofLength(tasks.size());
        Phenotype<AnyGene<Runnable>, Boolean> member =
                Phenotype.of(pack(() -> tasks.get(next.getAndIncrement()).run()), 1);
        carrier.eval(batch.fill(() -> member));
    }

    /**
     * Returns the function inside Jenetics' own evaluator, or null if that cannot be seen. It is far quicker to call.
     */
    @SuppressWarnings("unchecked") // An engine's function has the engine's types.
    static <G extends Gene<?, G>, C extends Comparable<? super C>> @Nullable Function<Genotype<G>, C> function(
            Engine<G, C> engine) {
        try {
            return (Function<Genotype<G>, C>) read(read(engine, "_evaluator"), "_function");
        } catch (ReflectiveOperationException | RuntimeException e) {
            return null;
        }
    }

    /** Returns the builder's option "fitnessExecutor", or null in Jenetics 7. */
    private static @Nullable Method separateExecutorSetter() {
        return Stream.of(Engine.Builder.class.getMethods())
                .filter(method -> method.getName().equals("fitnessExecutor") && method.getParameterCount() == 1)
                .findFirst()
                .orElse(null);
    }

    /** From Jenetics 8 on, a fork-join pool comes in a wrapper. */
    private static boolean isTheCommonPool(Object executor) throws ReflectiveOperationException {
        boolean isWrapped = executor.getClass().getSimpleName().equals("BatchForkJoinPool");
        return ForkJoinPool.commonPool().equals(isWrapped ? read(executor, "_pool") : executor);
    }

    private static Object read(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }
}
