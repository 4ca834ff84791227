package org.multimodal.common.internal.islands;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.calls.Answer;
import org.multimodal.common.internal.evaluation.Generation;

/** What an island has done in one round. It becomes part of the run when all islands have played that round. */
final class Log<G extends Gene<?, G>, C extends Comparable<? super C>> {
    final List<Answer<G, C>> answers = new ArrayList<>();
    final List<Event<G, C>> events = new ArrayList<>();
    List<Phenotype<G, C>> population = List.of();
    Generation generation = new Generation(1);

    @Nullable
    Phenotype<G, C> best;
}
