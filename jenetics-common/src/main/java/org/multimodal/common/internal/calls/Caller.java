package org.multimodal.common.internal.calls;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.StopReason;

/**
 * Calls the engine's evaluator, and turns what it returns or throws into answers.
 *
 * <p>Jenetics' own evaluator loses a whole batch to one exception, does not say which member raised it, and cannot be
 * stopped halfway. So it is given one member at a time, in tasks that run where it would have run them. Any other
 * evaluator is called as it is: with one member at a time if failures are tolerated, and else with the whole batch.
 */
final class Caller<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final Engine<G, C> engine;
    private final Tolerance tolerance;
    private final Brake brake;
    private final boolean hasWorkers;
    private final Evaluator<G, C> onThisThread;
    private final @Nullable Function<Genotype<G>, C> function;

    /** The threads that are in the evaluator. A fork-join pool does not interrupt a task that is cancelled. */
    private final Set<Thread> inside = new HashSet<>();

    private volatile boolean probed;

    /** Null for an evaluator that is called as it is. */
    private volatile @Nullable FitnessExecutor executor;

    /** Only Jenetics' own evaluator uses the engine's executor, so this tells it from others before any call. */
    @SuppressWarnings("serial") // It never leaves this class.
    private static final class ExecutorUsed extends RuntimeException {}

    Caller(Engine<G, C> engine, Tolerance tolerance, Brake brake, boolean hasWorkers) {
        this.engine = engine;
        this.tolerance = tolerance;
        this.brake = brake;
        this.hasWorkers = hasWorkers;
        this.onThisThread = on(Runnable::run);
        this.function = FitnessExecutor.function(engine);
    }

    private Evaluator<G, C> on(Executor other) {
        return engine.toBuilder().executor(other).build();
    }

    void call(Batch<G, C> batch, List<Integer> places) {
        if (places.isEmpty() || brake.isOn()) {
            return;
        }
        FitnessExecutor where = probed ? executor : null;
        if (where != null) {
            runOn(where, batch, places);
        } else if (tolerance.isOn() && places.size() > 1) {
            call(batch, places.subList(0, 1));
            callTheRest(batch, places.subList(1, places.size()));
        } else if (probed) {
            evaluate(by(engine), batch, places);
        } else {
            probe(batch, places);
        }
    }

    private void callTheRest(Batch<G, C> batch, List<Integer> places) {
        if (executor != null) {
            call(batch, places);
        } else {
            places.forEach(place -> call(batch, List.of(place)));
        }
    }

    private void probe(Batch<G, C> batch, List<Integer> places) {
        Executor refusing = task -> {
            // Jenetics waits for the task even so.
            if (task instanceof Future<?> future) {
                future.cancel(false);
            }
            throw new ExecutorUsed();
        };
        try {
            evaluate(by(on(refusing)), batch, places);
            if (batch.answerAt(places.get(0)) != null) {
                probed = true;
            }
        } catch (ExecutorUsed e) {
            executor = FitnessExecutor.of(engine, hasWorkers);
            probed = true;
            call(batch, places);
        }
    }

    private void runOn(FitnessExecutor where, Batch<G, C> batch, List<Integer> places) {
        List<Runnable> tasks = new ArrayList<>(places.size());
        places.forEach(place -> tasks.add(() -> evaluate(this::evaluateHere, batch, List.of(place))));
        try {
            where.run(tasks);
        } catch (RuntimeException e) {
            // The executor has refused a task, or the wait was interrupted: no fault of the fitness.
            if (!isInterrupted(batch)) {
                brake.fail(Stop.failure("The engine's executor failed: " + e, e));
            }
        }
    }

    /** Gives each genotype its fitness, for a generation. */
    private interface Evaluation<G extends Gene<?, G>, C extends Comparable<? super C>> {
        List<Phenotype<G, C>> of(List<Genotype<G>> genotypes, long generation);
    }

    private Evaluation<G, C> by(Evaluator<G, C> evaluator) {
        return (genotypes, generation) -> Ordering.evaluate(evaluator, genotypes, generation);
    }

    private List<Phenotype<G, C>> evaluateHere(List<Genotype<G>> one, long generation) {
        if (function == null) {
            return Ordering.evaluate(onThisThread, one, generation);
        }
        try {
            return List.of(Phenotype.of(one.get(0), generation, function.apply(one.get(0))));
        } catch (Exception | Error e) {
            // Jenetics wraps whatever a function throws, too.
            throw new CompletionException(e);
        }
    }

    private void evaluate(Evaluation<G, C> evaluation, Batch<G, C> batch, List<Integer> places) {
        if (isInterrupted(batch) || !enter()) {
            return;
        }
        long number = tolerance.begin();
        List<Genotype<G>> genotypes = new ArrayList<>(places.size());
        places.forEach(place -> genotypes.add(batch.genotypes().get(place)));
        try {
            List<Phenotype<G, C>> members = evaluation.of(genotypes, batch.generation());
            for (int k = 0; k < places.size(); k++) {
                answer(batch, places.get(k), members.get(k));
            }
        } catch (ExecutorUsed e) {
            tolerance.cancel(number);
            throw e;
        } catch (RuntimeException e) {
            fail(Failure.of(e, genotypes), number, batch, places.get(0));
        } finally {
            leave(batch);
        }
    }

    /** A fitness that cannot be handled ends the run at its first value, and not at the end of its batch. */
    private void answer(Batch<G, C> batch, int place, Phenotype<G, C> member) {
        String mismatch = tolerance.objection(member.fitness(), engine.optimize());
        if (mismatch == null) {
            batch.answer(place, new Answer<>(member, null));
        } else {
            brake.fail(Stop.failure(mismatch, null));
        }
    }

    private synchronized boolean enter() {
        if (brake.isOn()) {
            return false;
        }
        inside.add(Thread.currentThread());
        return true;
    }

    private synchronized void leave(Batch<G, C> batch) {
        if (!inside.remove(Thread.currentThread()) && !batch.isOwn()) {
            // The interrupt was ours, and the thread goes back to its pool.
            Thread.interrupted();
        }
    }

    /** Interrupts the evaluations under way, and lets no more start. */
    synchronized void interrupt() {
        brake.interrupt();
        inside.stream().filter(thread -> !thread.equals(Thread.currentThread())).forEach(Thread::interrupt);
        inside.clear();
    }

    private void fail(Failure failure, long number, Batch<G, C> batch, int place) {
        if (failure.isOwnInterrupt()) {
            interrupt();
        }
        if (isInterrupted(batch)) {
            return;
        }
        if (tolerance.tolerates(failure, number)) {
            batch.answer(
                    place, new Answer<>(Phenotype.<G, C>of(batch.genotypes().get(place), batch.generation()), failure));
        } else {
            brake.fail(failure.toStop(""));
        }
    }

    /** A thread's flag is cleared while it waits, so the brake remembers it. */
    private boolean isInterrupted(Batch<G, C> batch) {
        if (batch.isInterrupted()) {
            interrupt();
        }
        return brake.reason() == StopReason.INTERRUPTED;
    }
}
