package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * Batches that are under way side by side. They are counted in the order in which they were added, so that a search
 * does not depend on the order in which evaluations end.
 */
public final class Pipeline<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final Gate<G, C> gate;
    private final Deque<Order<G, C>> orders = new ArrayDeque<>();

    public Pipeline(Gate<G, C> gate) {
        this.gate = gate;
    }

    /** Adds admitted genotypes, which the budget must cover. Their evaluation starts when a batch is taken. */
    public void add(List<Genotype<G>> genotypes) {
        gate.requireReady();
        orders.add(gate.order(genotypes));
    }

    /**
     * Waits for the oldest batch, and returns its phenotypes as {@link Gate#evaluate} does.
     *
     * <p>Nothing starts while the journal has the whole batch. At the first that it lacks, all are here that can have
     * been under way when it ended, so that a row which is still unused shows a search on another course.
     *
     * @param ahead the batches within the first so many evaluations are started meanwhile
     */
    public List<Phenotype<G, C>> take(long ahead) {
        if (!orders.element().isReplayed()) {
            long before = 0;
            for (Iterator<Order<G, C>> next = orders.iterator(); next.hasNext() && before < ahead; ) {
                Order<G, C> order = next.next();
                order.start();
                before += order.size();
            }
        }
        Order<G, C> order = orders.remove();
        return gate.checked(gate.whole(gate.collect(order), order.size()));
    }

    /** Counts all that is left. A run that has met its target evaluates it, so that its course depends on no clock. */
    public void drain() {
        orders.forEach(Order::start);
        while (!orders.isEmpty()) {
            gate.collect(orders.remove());
        }
    }
}
