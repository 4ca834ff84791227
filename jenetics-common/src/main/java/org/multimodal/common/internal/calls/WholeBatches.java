package org.multimodal.common.internal.calls;

import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import java.util.List;
import java.util.function.Consumer;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.util.RandomScope;

/** Hands each batch to the evaluator at once, on the thread that runs the search. */
public final class WholeBatches<G extends Gene<?, G>, C extends Comparable<? super C>> implements Calls<G, C> {
    private final Caller<G, C> caller;
    private final Brake brake;

    public WholeBatches(Engine<G, C> engine, Tolerance tolerance, Brake brake) {
        this.brake = brake;
        this.caller = new Caller<>(engine, tolerance, brake, false);
    }

    @Override
    public Runnable start(Batch<G, C> batch, Consumer<List<Integer>> ended) {
        return () -> evaluate(batch, ended);
    }

    private void evaluate(Batch<G, C> batch, Consumer<List<Integer>> ended) {
        List<Integer> places = batch.open();
        try {
            RandomScope.run(batch.random(), () -> caller.call(batch, places));
        } finally {
            if (brake.reason() == StopReason.INTERRUPTED) {
                // Whoever caught the interrupt may have cleared the flag.
                Thread.currentThread().interrupt();
            }
            batch.close();
            ended.accept(places);
        }
    }
}
