package org.multimodal.auto.internal.mixed;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.List;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/** The search for real variables, which needs a numeric fitness. Only an evaluation tells if that is so. */
public final class RealSearch<C extends Comparable<? super C>> implements Search<DoubleGene, C> {
    private final Run<DoubleGene, C> run;
    private final Layout<DoubleGene> layout;
    private Search<DoubleGene, C> search;

    public RealSearch(Run<DoubleGene, C> run, Layout<DoubleGene> layout, Search<DoubleGene, C> numeric) {
        this.run = run;
        this.layout = layout;
        this.search = numeric;
    }

    @Override
    public void step() {
        Phenotype<DoubleGene, C> best = run.gate().best();
        if (best != null && !(best.fitness() instanceof Number) && !(search instanceof MixedSearch)) {
            search = new MixedSearch<>(run, layout);
        } else {
            search.step();
        }
    }

    @Override
    public List<Phenotype<DoubleGene, C>> population() {
        return search.population();
    }

    @Override
    public Findings<DoubleGene, C> findings() {
        Phenotype<DoubleGene, C> best = run.gate().best();
        return best != null && !(best.fitness() instanceof Number) && !(search instanceof MixedSearch)
                ? List::of
                : search.findings();
    }
}
