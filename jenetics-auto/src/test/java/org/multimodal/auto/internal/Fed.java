package org.multimodal.auto.internal;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.archive.Effects;
import org.multimodal.auto.internal.archive.Optima;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Incumbent;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.Box;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.util.Ranking;

/** Feeds values to strategies by hand, with no run around them. */
public final class Fed {
    private Fed() {}

    /** Keeps the last belief. */
    public static final class Believer implements Incumbent {
        public double[] point = {};
        public Object fitness = Double.NaN;

        @Override
        public void believe(double[] x, Mean<Object> draws, boolean assured) {
            point = x;
            fitness = draws.value();
        }

        @Override
        public void trustTheBest(boolean confirmed) {}

        @Override
        public boolean meetsTheTarget(Object value) {
            return false;
        }

        @Override
        public void restarted(Solution best) {}
    }

    public static <G extends Gene<?, G>> Context context(Genotype<G> shape, long budget, Incumbent incumbent) {
        Space<G> space = requireNonNull(Space.of(shape));
        Archive archive = new Archive(space, new Ranking(Optimize.MINIMUM), OptionalLong.of(budget));
        return new Context(
                space,
                archive,
                new Optima(space, archive),
                new Effects(space.dimension()),
                new Budget(archive::size, OptionalLong.of(budget)),
                new SplittableRandom(1),
                () -> 1,
                incumbent);
    }

    public static <G extends Gene<?, G>> Context context(Genotype<G> shape) {
        return context(shape, 100_000, new Believer());
    }

    /** Returns the box from -5 to 5. */
    public static Subspace box(int dimension) {
        return Subspace.of(Box.of(
                DoubleStream.generate(() -> -5).limit(dimension).toArray(),
                DoubleStream.generate(() -> 5).limit(dimension).toArray()));
    }

    public static Solution at(ToDoubleFunction<double[]> cost, double... x) {
        return Solution.of(x, cost.applyAsDouble(x));
    }

    public static Solution add(Context context, double cost, double... x) {
        return context.archive().add(x, context.space().key(x), cost);
    }

    /** Asks for one batch, tells its costs, and returns its points. */
    public static List<double[]> batch(Strategy strategy, ToDoubleFunction<double[]> cost) {
        List<double[]> points = strategy.ask(1);
        strategy.tell(points.stream().map(x -> at(cost, x)).toList());
        return points;
    }

    /** Does the same through an archive. */
    public static List<double[]> batch(Strategy strategy, Context context, ToDoubleFunction<double[]> cost) {
        List<double[]> points = strategy.ask(1);
        strategy.tell(
                points.stream().map(x -> add(context, cost.applyAsDouble(x), x)).toList());
        return points;
    }
}
