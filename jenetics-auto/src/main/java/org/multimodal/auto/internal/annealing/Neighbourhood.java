package org.multimodal.auto.internal.annealing;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One kind of move, with the record of how often it has led somewhere. */
final class Neighbourhood {
    /** The record covers about so many evaluations of this kind. */
    private static final double MEMORY = 300;

    final Predictor predictor;

    /** About how many moves there are. */
    final double size;

    private final Function<long[], @Nullable Move> draw;
    private double tried = 2;
    private double moved = 1;

    /** The function returns null if it has drawn a move that changes nothing. */
    Neighbourhood(double size, Predictor predictor, Function<long[], @Nullable Move> draw) {
        this.size = size;
        this.predictor = predictor;
        this.draw = draw;
    }

    @Nullable
    Move draw(long[] values) {
        return draw.apply(values);
    }

    void record(boolean gained, double cost) {
        double keep = 1 - cost / MEMORY;
        tried = keep * tried + cost;
        moved = keep * moved + (gained ? 1 : 0);
    }

    /** Returns the rate of gains, squared. */
    double promise() {
        double rate = (moved + 0.1) / tried;
        return rate * rate;
    }

    /** Draws a kind by its promise, or with some probability evenly. */
    static Neighbourhood pick(List<Neighbourhood> kinds, double exploration, RandomGenerator random) {
        if (random.nextDouble() < exploration) {
            return kinds.get(random.nextInt(kinds.size()));
        }
        double total = 0;
        for (Neighbourhood kind : kinds) {
            total += kind.promise();
        }
        double rest = total * random.nextDouble();
        for (Neighbourhood kind : kinds) {
            rest -= kind.promise();
            if (rest <= 0) {
                return kind;
            }
        }
        return kinds.get(0);
    }
}
