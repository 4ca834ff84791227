package org.multimodal.common.internal.calls;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The engine's evaluator, which throws a {@link FitnessFailure} if the fitness function fails.
 *
 * <p>Jenetics' own evaluator does not say which member raised an exception. So it is rebuilt, on the same executor,
 * around a function that evaluates one member and catches what that throws. Any other evaluator is called as it is.
 */
public final class TracingEvaluator<G extends Gene<?, G>, C extends Comparable<? super C>> implements Evaluator<G, C> {
    private final Engine<G, C> engine;
    private final AtomicReference<@Nullable FitnessFailure> firstFailure = new AtomicReference<>();
    private @Nullable Evaluator<G, C> evaluator;

    /** Only Jenetics' own evaluator uses the engine's executor, so this tells it from others before any call. */
    @SuppressWarnings("serial") // It never leaves this class.
    private static final class ExecutorUsed extends RuntimeException {}

    public TracingEvaluator(Engine<G, C> engine) {
        this.engine = engine;
    }

    @Override
    public ISeq<Phenotype<G, C>> eval(Seq<Phenotype<G, C>> batch) {
        try {
            return evaluator != null ? evaluator.eval(batch) : evalFirst(batch);
        } catch (RuntimeException e) {
            FitnessFailure traced = firstFailure.get();
            throw traced != null ? traced : FitnessFailure.of(e, batch);
        }
    }

    private ISeq<Phenotype<G, C>> evalFirst(Seq<Phenotype<G, C>> batch) {
        evaluator = engine;
        try {
            return on(task -> { // Jenetics waits for the task even so.
                        if (task instanceof Future<?> future) {
                            future.cancel(false);
                        }
                        throw new ExecutorUsed();
                    })
                    .eval(batch);
        } catch (ExecutorUsed e) {
            Engine<G, C> serial = on(Runnable::run);
            Engine.Builder<G, C> traced =
                    Engine.builder((Genotype<G> genotype) -> call(serial, genotype), engine.genotypeFactory());
            evaluator = FitnessExecutor.copy(engine, traced) ? traced.build() : engine;
            return evaluator.eval(batch);
        }
    }

    private Engine<G, C> on(Executor executor) {
        return engine.toBuilder().executor(executor).build();
    }

    private C call(Engine<G, C> serial, Genotype<G> genotype) {
        ISeq<Phenotype<G, C>> member = ISeq.of(Phenotype.<G, C>of(genotype, 1));
        try {
            return serial.eval(member).get(0).fitness();
        } catch (RuntimeException e) {
            FitnessFailure failure = FitnessFailure.of(e, member);
            firstFailure.compareAndSet(null, failure);
            throw failure;
        }
    }
}
