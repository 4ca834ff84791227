package org.multimodal.auto.internal.choice;

import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiFunction;
import org.multimodal.auto.internal.constraints.ConstrainedSearch;
import org.multimodal.auto.internal.mixed.MixedSearch;
import org.multimodal.auto.internal.portfolio.Part;
import org.multimodal.auto.internal.portfolio.Portfolio;
import org.multimodal.auto.internal.portfolio.Scales;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/** A search that hands over to a better suited one, once an evaluation has shown what kind of value the fitness is. */
public final class ByFitness<G extends Gene<?, G>, C extends Comparable<? super C>> implements Search<G, C> {
    private final Run<G, C> run;

    /** From a fitness and the search so far to the one that goes on. */
    private final BiFunction<C, Search<G, C>, Search<G, C>> choice;

    private Search<G, C> search;
    private boolean chosen;

    private ByFitness(Run<G, C> run, Search<G, C> first, BiFunction<C, Search<G, C>, Search<G, C>> choice) {
        this.run = run;
        this.search = first;
        this.choice = choice;
    }

    /** Starts the search for real variables. The portfolio needs a fitness that is a number. */
    public static <C extends Comparable<? super C>> Search<DoubleGene, C> real(
            Run<DoubleGene, C> run, Encoding encoding, Layout<DoubleGene> layout) {
        return new ByFitness<>(
                run,
                new Scales<>(new Landscape<>(run, encoding, false), new Models(null), EnumSet.allOf(Part.class)),
                (fitness, first) -> hasTerms(fitness)
                        ? new ConstrainedSearch<>(new Space<>(run, layout), first, Portfolio.width(run.workers()))
                        : fitness instanceof Number ? first : new MixedSearch<>(new Space<>(run, layout)));
    }

    /** Starts the search for discrete and mixed variables. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Search<G, C> mixed(
            Run<G, C> run, Layout<G> layout) {
        Space<G, C> space = new Space<>(run, layout);
        return new ByFitness<>(
                run,
                new MixedSearch<>(space),
                (fitness, first) -> hasTerms(fitness) ? new ConstrainedSearch<>(space, first, run.workers()) : first);
    }

    private static boolean hasTerms(Object fitness) {
        return fitness instanceof Constrained value && !value.terms().isEmpty();
    }

    @Override
    public void step() {
        Phenotype<G, C> best = run.gate().best();
        if (!chosen && best != null) {
            chosen = true;
            search = choice.apply(best.fitness(), search);
        }
        search.step();
    }

    @Override
    public List<Phenotype<G, C>> population() {
        return search.population();
    }

    @Override
    public Findings<G, C> findings() {
        Phenotype<G, C> best = run.gate().best();
        return chosen || best == null || best.fitness() instanceof Number ? search.findings() : List::of;
    }
}
