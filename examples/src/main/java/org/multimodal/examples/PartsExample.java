package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStreamable;
import io.jenetics.util.DoubleRange;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.multimodal.bipop.BlxCrossover;
import org.multimodal.bipop.RestartOnStall;
import org.multimodal.common.Box;
import org.multimodal.common.ZoomWindow;
import org.multimodal.eism.TrapRestarts;
import org.multimodal.forking.Cubes;
import org.multimodal.nurga.NonUniformMapper;
import org.multimodal.nurga.PolynomialMutator;
import org.multimodal.nurga.SbxCrossover;
import org.multimodal.rgaatp.ConvexCrossover;
import org.multimodal.rgaatp.PlaneRestarts;

/** Each part for a plain engine beside stock operators, on one problem and one budget, after the bare engine. */
public final class PartsExample {
    private static final int EVALUATIONS = 50_000;

    private PartsExample() {}

    /** Ripples that run at a slant to the axes, so that a mutation of one gene does not lead out of them. */
    static double error(double[] x) {
        return MultimodalExample.ripples(
                new double[] {0.8 * x[0] + 0.6 * x[1], 0.8 * x[1] - 0.6 * x[2], 0.8 * x[2] - 0.6 * x[0]});
    }

    public static void main(String[] args) {
        show("Bare engine", builder -> {});

        // Setups add to the stock alterers.
        show("TrapRestarts", TrapRestarts.of());
        show("NonUniformMapper", NonUniformMapper.of());
        show("RestartOnStall", RestartOnStall.of());
        show("PlaneRestarts", PlaneRestarts.of());
        show("ZoomWindow", ZoomWindow.of());
        show(
                "ZoomWindow and TrapRestarts",
                builder -> builder.setup(ZoomWindow.of()).setup(TrapRestarts.of()));

        // Alterers take the place of one stock alterer.
        show("BlxCrossover", builder -> builder.alterers(new Mutator<>(0.03), new BlxCrossover<>(0.6, 0.5)));
        show("SbxCrossover", builder -> builder.alterers(new Mutator<>(0.03), new SbxCrossover<>(0.6, 2)));
        show(
                "ConvexCrossover",
                builder -> builder.alterers(new ConvexCrossover<>(Optimize.MINIMUM, 0.75), new Mutator<>(0.03)));
        show(
                "PolynomialMutator",
                builder -> builder.alterers(new PolynomialMutator<>(0.1, 20), new MeanAlterer<>(0.6)));

        print("Cubes", RandomRegistry.with(new Random(42), random -> forkByHand()));
    }

    private static void show(String name, Engine.Setup<DoubleGene, Double> part) {
        AtomicInteger calls = new AtomicInteger();
        Engine<DoubleGene, Double> engine = builder(calls).setup(part).build();
        print(name, RandomRegistry.with(new Random(42), random -> best(engine, calls, EVALUATIONS)));
    }

    /** A third of the budget each: the engine, a child in the cube around its best, and a parent outside that cube. */
    private static Phenotype<DoubleGene, Double> forkByHand() {
        AtomicInteger calls = new AtomicInteger();
        Engine<DoubleGene, Double> engine = builder(calls).build();
        Box cube = Cubes.around(best(engine, calls, EVALUATIONS / 3).genotype(), 0.3);
        Phenotype<DoubleGene, Double> inside = best(Cubes.confine(engine, cube), calls, 2 * EVALUATIONS / 3);
        Engine<DoubleGene, Double> parent =
                engine.toBuilder().constraint(Cubes.blocking(List.of(cube))).build();
        return Optimize.MINIMUM.best(inside, best(parent, calls, EVALUATIONS));
    }

    private static Engine.Builder<DoubleGene, Double> builder(AtomicInteger calls) {
        Function<double[], Double> counted = x -> {
            calls.incrementAndGet();
            return error(x);
        };
        return Engine.builder(counted, Codecs.ofVector(DoubleRange.of(-5, 5), 3))
                .minimizing()
                .executor(Runnable::run)
                .alterers(new Mutator<>(0.03), new MeanAlterer<>(0.6));
    }

    private static Phenotype<DoubleGene, Double> best(
            EvolutionStreamable<DoubleGene, Double> search, AtomicInteger calls, int limit) {
        return search.stream().limit(result -> calls.get() <= limit).collect(EvolutionResult.toBestPhenotype());
    }

    private static void print(String name, Phenotype<DoubleGene, Double> best) {
        System.out.printf(Locale.ROOT, "%s: %.2e%n", name, best.fitness());
    }
}
