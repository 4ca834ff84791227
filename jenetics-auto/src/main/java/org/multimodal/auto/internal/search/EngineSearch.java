package org.multimodal.auto.internal.search;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.multimodal.bipop.internal.AdaptiveShare;
import org.multimodal.bipop.internal.Monitor;
import org.multimodal.bipop.internal.Options;
import org.multimodal.common.internal.fitness.Front;
import org.multimodal.common.internal.fitness.Spread;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Operators;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/**
 * The search for genotypes that only the engine's own operators can make. With one objective that is the bi-population
 * GA. With several, the engine's alterers work on points of the front, and on the winners of tournaments among the last
 * children.
 */
public final class EngineSearch<G extends Gene<?, G>, C extends Comparable<? super C>> implements Search<G, C> {
    /** The part of the parents that comes from the front. */
    private static final double FROM_THE_FRONT = 0.75;

    /** Parents come from points that are spread over the front, and picked among so many times their number. */
    private static final int POOL = 10;

    private final Run<G, C> run;
    private final Operators<G, C> operators;
    private final Search<G, C> single;
    private List<Phenotype<G, C>> children;

    public EngineSearch(Run<G, C> run) {
        this.run = run;
        this.operators = new Operators<>(run, run.engine());
        this.single = Monitor.start(run, null, new Options<>(null, null, null, AdaptiveShare.USUAL, null));
        this.children = single.population();
    }

    @Override
    public void step() {
        if (run.gate().objectives().front().size() == 0) {
            single.step();
            children = single.population();
            return;
        }
        List<Phenotype<G, C>> spread = spread();
        ISeq<Phenotype<G, C>> parents = Stream.generate(() -> parent(spread))
                .limit(Math.max(2, run.engine().offspringSize()))
                .collect(ISeq.toISeq());
        Set<Genotype<G>> known = parents.stream()
                .filter(Phenotype::isEvaluated)
                .map(Phenotype::genotype)
                .collect(Collectors.toCollection(HashSet::new));
        List<Genotype<G>> fresh = operators.alter(parents).stream()
                .map(Phenotype::genotype)
                .filter(known::add)
                .toList();
        List<Genotype<G>> admitted = (fresh.isEmpty()
                        ? List.of(run.engine().genotypeFactory().newInstance())
                        : fresh)
                .stream()
                        .flatMap(genotype -> Stream.ofNullable(
                                run.constraints().admit(genotype, UnaryOperator.identity(), repaired -> true)))
                        .toList();
        List<Phenotype<G, C>> evaluated = run.gate().evaluate(admitted).stream()
                .filter(Phenotype::isEvaluated)
                .toList();
        children = evaluated.isEmpty() ? children : evaluated;
    }

    private List<Phenotype<G, C>> spread() {
        Front<Phenotype<G, C>> front = run.gate().objectives().front();
        int count = Math.max(2, run.engine().populationSize() / 2);
        List<Phenotype<G, C>> pool = front.size() <= POOL * count
                ? front.items()
                : Stream.concat(
                                front.ends().stream(),
                                run.random()
                                        .ints((long) POOL * count, 0, front.size())
                                        .mapToObj(k -> front.entries().get(k).item()))
                        .toList();
        return Spread.of(pool, run.ranking().optimize(), count);
    }

    private Phenotype<G, C> parent(List<Phenotype<G, C>> spread) {
        RandomGenerator random = run.random();
        if (random.nextDouble() < FROM_THE_FRONT || children.isEmpty()) {
            return spread.get(random.nextInt(spread.size()));
        }
        Phenotype<G, C> first = children.get(random.nextInt(children.size()));
        Phenotype<G, C> second = children.get(random.nextInt(children.size()));
        return run.gate().objectives().front().costs().covers(second.fitness(), first.fitness()) ? second : first;
    }

    @Override
    public List<Phenotype<G, C>> population() {
        return children;
    }

    @Override
    public Findings<G, C> findings() {
        return single.findings();
    }
}
