package org.multimodal.contract.suite;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import org.junit.jupiter.api.Tag;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;

/** The contract of another subject again, with 16 workers and evaluations that end in a shuffled order. */
@Tag("parallel")
public abstract class ParallelContract implements SearchContract {
    private final Subject subject;

    protected ParallelContract(Subject subject) {
        this.subject = subject;
    }

    private static <C extends Comparable<? super C>> Engine<DoubleGene, C> shuffled(Engine<DoubleGene, C> engine) {
        return Fixtures.withEvaluator(engine, members -> {
            ISeq<Phenotype<DoubleGene, C>> evaluated = engine.eval(members);
            Fixtures.dawdle();
            return evaluated;
        });
    }

    @Override
    public <C extends Number & Comparable<? super C>> Technique.Builder<DoubleGene, C, ?> builder(
            Engine<DoubleGene, C> engine) {
        return subject.builder(shuffled(engine)).workers(workers());
    }

    @Override
    public Technique.Builder<DoubleGene, Double, ?> builderWithEngineAsModel(Engine<DoubleGene, Double> engine) {
        return subject.builderWithEngineAsModel(shuffled(engine)).workers(workers());
    }

    @Override
    public boolean takesAnyGene() {
        return subject.takesAnyGene();
    }

    @Override
    public int workers() {
        return 16;
    }
}
