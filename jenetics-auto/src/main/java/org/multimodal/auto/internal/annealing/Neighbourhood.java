package org.multimodal.auto.internal.annealing;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One kind of move, with the record of how often it has led somewhere. */
final class Neighbourhood {
    /** The record covers about so many evaluations of this kind. */
    private static final double MEMORY = 300;

    final Predictor predictor;

    /** About how many moves there are. */
    final double size;

    private final Function<double[], @Nullable Move> draw;
    private double tried = 2;
    private double moved = 1;
    private int ties;
    private boolean mattered;

    /** The function returns null if it has drawn a move that changes nothing. */
    Neighbourhood(double size, Predictor predictor, Function<double[], @Nullable Move> draw) {
        this.size = size;
        this.predictor = predictor;
        this.draw = draw;
    }

    @Nullable
    Move draw(double[] values) {
        return draw.apply(values);
    }

    void record(boolean gained, double cost) {
        double keep = 1 - cost / MEMORY;
        tried = keep * tried + cost;
        moved = keep * moved + (gained ? 1 : 0);
    }

    /** Notes whether a move has changed the fitness at all. */
    void noteEffect(boolean changed) {
        mattered |= changed;
        ties += changed || mattered ? 0 : 1;
    }

    boolean hasMattered() {
        return mattered;
    }

    /** Returns how many moves there were before the first that changed the fitness. */
    int ties() {
        return ties;
    }

    /** Returns a factor that fades while no move has ever changed the fitness. */
    double relevance() {
        return mattered ? 1 : 1 / (1 + ties * (double) ties / 4);
    }

    /** Returns the rate of gains, squared. */
    double promise() {
        double rate = (moved + 0.1) / tried;
        return relevance() * rate * rate;
    }

    /** Draws a kind by its promise, or with some probability by its relevance alone. */
    static Neighbourhood pick(List<Neighbourhood> kinds, double exploration, RandomGenerator random) {
        ToDoubleFunction<Neighbourhood> weight =
                random.nextDouble() < exploration ? Neighbourhood::relevance : Neighbourhood::promise;
        double total = 0;
        for (Neighbourhood kind : kinds) {
            total += weight.applyAsDouble(kind);
        }
        double rest = total * random.nextDouble();
        for (Neighbourhood kind : kinds) {
            rest -= weight.applyAsDouble(kind);
            if (rest <= 0) {
                return kind;
            }
        }
        return kinds.get(0);
    }
}
