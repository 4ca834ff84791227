package org.multimodal.common.internal.calls;

import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.Chromosome;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.SplittableRandom;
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

    /** Returns the place where an engine calls its fitness, or null if that cannot be seen. */
    static @Nullable FitnessExecutor of(Engine<?, ?> engine) {
        Engine.Builder<AnyGene<Runnable>, Boolean> builder =
                Engine.builder(FitnessExecutor::unpackAndRun, pack(() -> {}));
        return copy(engine, builder) ? new FitnessExecutor(builder.build()) : null;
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
        MSeq<Phenotype<AnyGene<Runnable>, Boolean>> batch = MSeq.ofLength(tasks.size());
        for (int k = 0; k < tasks.size(); k++) {
            batch.set(k, Phenotype.of(pack(tasks.get(k)), 1));
        }
        carrier.eval(batch);
    }

    /** Makes a builder call its fitness where an engine does. Returns false if that cannot be seen. */
    private static boolean copy(Engine<?, ?> from, Engine.Builder<?, ?> to) {
        to.executor(from.executor());
        try {
            for (Method method : Engine.Builder.class.getMethods()) {
                if (method.getName().equals("fitnessExecutor") && method.getParameterCount() == 1) {
                    method.invoke(to, read(read(from, "_evaluator"), "_executor"));
                }
            }
            return true;
        } catch (ReflectiveOperationException | RuntimeException e) {
            // On the module path Jenetics' fields are closed.
            return false;
        }
    }

    private static Object read(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }
}
