package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.calls.Answer;
import org.multimodal.common.internal.calls.Batch;

/**
 * A batch between the gate and the fitness. The journal answers first, and the rest is evaluated once it is started.
 */
final class Order<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final Batch<G, C> batch;
    private final Supply<G, C> supply;
    private final Supply.Mode mode;
    private @Nullable Runnable wait;

    Order(Batch<G, C> batch, Supply<G, C> supply, Supply.Mode mode) {
        this.batch = batch;
        this.supply = supply;
        this.mode = mode;
        supply.replay(batch, mode);
    }

    int size() {
        return batch.genotypes().size();
    }

    /** Tells whether the journal has had all of it. */
    boolean isReplayed() {
        return wait == null && batch.open().isEmpty();
    }

    Runnable start() {
        wait = wait != null ? wait : supply.start(batch, mode);
        return wait;
    }

    void await() {
        start().run();
    }

    List<Answer<G, C>> close() {
        return batch.close();
    }
}
