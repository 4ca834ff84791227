package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.DoubleRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.multimodal.common.Arena;
import org.multimodal.common.Outcome;
import org.multimodal.common.Point;
import org.multimodal.common.Population;
import org.multimodal.eism.Eism;

/** Runs a search of your own under a technique: a compass search, which EISM restarts until it has all four minima. */
public final class CustomModelExample {
    private CustomModelExample() {}

    /** Tries a step each way along each axis, and halves the step when none is better. */
    private static final class Compass implements Population {
        private final Arena arena;
        private Point best;
        private double step = 0.1;

        Compass(Arena arena) {
            this.arena = arena;
            this.best = arena.populate(1).get(0);
        }

        @Override
        public void evolve() {
            List<double[]> candidates = new ArrayList<>();
            for (int k = 0; k < 2 * arena.bounds().dimension(); k++) {
                double[] x = best.coordinates();
                x[k / 2] += (k % 2 == 0 ? step : -step) * arena.bounds().width(k / 2);
                candidates.add(arena.bounds().clamp(x));
            }
            Point next = Collections.min(arena.evaluate(candidates), Point.BEST_FIRST);
            if (next.isBetterThan(best)) {
                best = next;
            } else {
                step /= 2;
            }
        }

        @Override
        public List<Point> members() {
            return List.of(best);
        }

        @Override
        public boolean isConverged() {
            return step < 1e-9;
        }
    }

    public static void main(String[] args) {
        Engine<DoubleGene, Double> engine = Engine.builder(
                        EismExample::himmelblau, Codecs.ofVector(DoubleRange.of(-6, 6), 2))
                .minimizing()
                .build();

        Outcome<DoubleGene, Double> outcome = Eism.builder(engine)
                .model(Compass::new)
                .evaluations(5_000)
                .seed(42)
                .build()
                .run();

        System.out.printf(
                Locale.ROOT,
                "%d minima, the best %.6f%n",
                outcome.optima().size(),
                outcome.best().fitness());
    }
}
