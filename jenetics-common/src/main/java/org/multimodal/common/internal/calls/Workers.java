package org.multimodal.common.internal.calls;

import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Threads;

/** Threads that each hand the evaluator one genotype at a time, so that a slow evaluation holds up no other. */
public final class Workers<G extends Gene<?, G>, C extends Comparable<? super C>> implements Calls<G, C> {
    private final Caller<G, C> caller;
    private final Brake brake;
    private final Threads threads;

    public Workers(Engine<G, C> engine, int count, Tolerance tolerance, Brake brake) {
        this.caller = new Caller<>(engine, tolerance, brake, true);
        this.brake = brake;
        this.threads = new Threads("worker", count);
    }

    @Override
    public Runnable start(Batch<G, C> batch, Consumer<List<Integer>> ended) {
        List<Integer> places = batch.open();
        // Answered places get their generators too, so that a resumed run draws the same noise.
        List<SplittableRandom> randoms = Stream.generate(batch.random()::split)
                .limit(batch.genotypes().size())
                .toList();
        CountDownLatch open = new CountDownLatch(places.size());
        List<Runnable> tasks = new ArrayList<>();
        for (int place : places) {
            tasks.add(() -> {
                try {
                    RandomScope.run(randoms.get(place), () -> caller.call(batch, List.of(place)));
                    ended.accept(List.of(place));
                } catch (RuntimeException | Error e) {
                    brake.fail(e);
                } finally {
                    open.countDown();
                }
            });
        }
        threads.submit(batch.position(), tasks);
        return () -> await(open);
    }

    private void await(CountDownLatch open) {
        try {
            open.await();
        } catch (InterruptedException e) {
            interrupt();
            await(open);
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void interrupt() {
        caller.interrupt();
        threads.interrupt();
    }

    @Override
    public void rest() {
        threads.join();
    }
}
