package org.multimodal.common.internal.journal;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.util.List;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/** The simplest technique: batches of ten genotypes from the factory. */
final class RandomSearch<G extends Gene<?, G>, C extends Comparable<? super C>>
        extends Technique.Builder<G, C, RandomSearch<G, C>> {
    /** What the last run knew at its start. */
    List<Phenotype<G, C>> known = List.of();

    RandomSearch(Engine<G, C> engine) {
        super(engine);
    }

    @Override
    public Technique<G, C> build() {
        return new Technique<>(this, Batch::new) {};
    }

    private final class Batch implements Search<G, C> {
        private final Run<G, C> run;
        private List<Phenotype<G, C>> members = List.of();

        Batch(Run<G, C> run) {
            this.run = run;
            known = run.known();
            step();
        }

        @Override
        public void step() {
            members = run.gate()
                    .evaluate(
                            run.engine().genotypeFactory().instances().limit(10).toList());
        }

        @Override
        public List<Phenotype<G, C>> population() {
            return members;
        }

        @Override
        public Findings<G, C> findings() {
            return List::of;
        }
    }
}
