package org.multimodal.bipop.internal;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Optima;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.zoom.ZoomPopulation;

/** Populations of a model, for {@code DoubleGene} and a numeric fitness. */
final class RealDemes<C extends Comparable<? super C>> implements Demes<DoubleGene, C> {
    private final Landscape<C> landscape;
    private final Model explorerModel;
    private final @Nullable Model exploiterModel;
    private final Optima<C> optima;
    private List<Point> startPoints;

    private RealDemes(Landscape<C> landscape, Options<DoubleGene, C> options, List<Point> startPoints) {
        this.landscape = landscape;
        this.explorerModel = options.model() != null ? options.model() : Model.ofZoomedEngine();
        this.exploiterModel = options.exploiterEngine() != null
                ? ZoomPopulation.model(options.exploiterEngine())
                : options.exploiterModel();
        this.optima = new Optima<>(landscape);
        this.startPoints = startPoints;
    }

    /** Returns these demes if the fitness is a number, which only an evaluation can tell, or else general ones. */
    static <C extends Comparable<? super C>> Demes<DoubleGene, C> ifNumeric(
            Run<DoubleGene, C> run, Encoding encoding, Options<DoubleGene, C> options) {
        Landscape<C> landscape = new Landscape<>(run, encoding, false);
        List<Point> start = landscape.startPoints();
        // A model is meant for numbers, and should see no point that it has not asked for.
        while (start.isEmpty() && options.model() == null) {
            start = landscape.evaluate(List.of(encoding.domain().sample(run.random())), x -> true);
            start.removeIf(point -> !ArenaPoint.isEvaluated(point));
        }
        List<Phenotype<DoubleGene, C>> members = landscape.phenotypes(start);
        return options.hasModel() || members.get(0).fitness() instanceof Number
                ? new RealDemes<>(landscape, options, start)
                : new EngineDemes<>(run, options.exploiterEngine(), members);
    }

    @Override
    public Deme<DoubleGene, C> explorer() {
        Placement placement = Placement.in(landscape.domain()).startingFrom(startPoints);
        startPoints = List.of();
        return new Real(Group.start(landscape, explorerModel, placement));
    }

    @Override
    public Findings<DoubleGene, C> findings() {
        return optima;
    }

    private final class Real implements Deme<DoubleGene, C> {
        private final Group group;

        Real(Group group) {
            this.group = group;
        }

        @Override
        public void evolve() {
            group.evolve();
            Phenotype<DoubleGene, C> best = best();
            if (best != null && !(best.fitness() instanceof Number)) {
                throw Stop.failure("A model needs a numeric fitness, but it was " + best.fitness() + ".", null);
            }
        }

        @Override
        public List<Phenotype<DoubleGene, C>> members() {
            return landscape.phenotypes(group.members());
        }

        @Override
        public @Nullable Phenotype<DoubleGene, C> best() {
            Point best = group.best();
            return best == null ? null : landscape.phenotype(best);
        }

        @Override
        public boolean isStalled() {
            return group.isFinished() || optima.hasReachedAKnownOne(group);
        }

        @Override
        public boolean isExhausted() {
            return group.isStalled();
        }

        @Override
        public boolean hasLocatedItsOptimum() {
            Optimum optimum = group.optimum();
            return optimum != null && optimum.isSharp();
        }

        @Override
        public Deme<DoubleGene, C> toExploiter() {
            if (exploiterModel == null) {
                return this;
            }
            List<Point> members = Stream.concat(Stream.ofNullable(group.best()), group.members().stream())
                    .filter(ArenaPoint::isEvaluated)
                    .distinct()
                    .toList();
            return new Real(Group.start(
                    landscape, exploiterModel, Placement.in(landscape.domain()).startingFrom(members)));
        }

        @Override
        public void saveOptimum() {
            optima.add(group);
        }
    }
}
