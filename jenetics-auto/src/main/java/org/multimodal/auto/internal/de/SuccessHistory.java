package org.multimodal.auto.internal.de;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.multimodal.common.internal.util.Numbers;

/** SHADE's memory of the scale factors F and the crossover rates CR that have lately made better children. */
public final class SuccessHistory {
    private static final int SIZE = 6;
    private static final double SPREAD = 0.1;

    /** The paper's terminal value: once only a rate of zero has succeeded, a slot keeps to it. */
    private static final double TERMINAL = -1;

    private final double[] factors = new double[SIZE];
    private final double[] rates = new double[SIZE];
    private int next;

    public SuccessHistory() {
        Arrays.fill(factors, 0.5);
        Arrays.fill(rates, 0.5);
    }

    /** The settings that one child is made with. */
    public record Setting(double factor, double rate) {}

    /** A setting whose child was better than its parent by a gain. */
    public record Success(Setting setting, double gain) {}

    /** Draws F from a Cauchy distribution and CR from a normal one, both around one slot. */
    public Setting draw(RandomGenerator random) {
        int slot = random.nextInt(SIZE);
        double rate = rates[slot] == TERMINAL ? 0 : rates[slot] + SPREAD * random.nextGaussian();
        double factor;
        do {
            // The ratio of two normal numbers is Cauchy. A slot is positive, so most draws are.
            factor = factors[slot] + SPREAD * random.nextGaussian() / random.nextGaussian();
        } while (!(factor > 0));
        return new Setting(Math.min(1, factor), Numbers.clamp(rate, 0, 1));
    }

    /** Fills the oldest slot with the Lehmer means of a generation's successes, weighted by their gains. */
    public void learn(List<Success> successes) {
        if (!successes.isEmpty()) {
            factors[next] = lehmerMean(successes, Setting::factor);
            double rate = lehmerMean(successes, Setting::rate);
            rates[next] = rates[next] == TERMINAL || Double.isNaN(rate) ? TERMINAL : rate;
            next = (next + 1) % SIZE;
        }
    }

    private static double lehmerMean(List<Success> successes, ToDoubleFunction<Setting> value) {
        double largest = 0;
        for (Success success : successes) {
            largest = Math.max(largest, success.gain());
        }
        double squares = 0;
        double sum = 0;
        for (Success success : successes) {
            double weight = success.gain() / largest;
            double v = value.applyAsDouble(success.setting());
            squares += weight * v * v;
            sum += weight * v;
        }
        return squares / sum;
    }
}
