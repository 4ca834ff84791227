package org.multimodal.auto.internal.bayes;

/**
 * The standard normal distribution, in forms that keep their digits far out in its tail. They are exact to about 1%.
 */
final class Normal {

    private Normal() {}

    /** The logarithms of the distribution function at z, and of its integral up to z, with their derivatives. */
    record Tail(double logChance, double chanceSlope, double logGain, double gainSlope) {}

    /** Mills' ratio at t is about pi / ((pi - 1) t + sqrt(t^2 + 2 pi)) (Boyd, 1959). */
    static Tail upTo(double z) {
        double t = Math.abs(z);
        double root = Math.sqrt(t * t + 2 * Math.PI);
        double ratio = Math.PI / ((Math.PI - 1) * t + root);
        double rest = 2 * ratio / (root + t);
        double logDensity = -t * t / 2 - Math.log(2 * Math.PI) / 2;
        if (z < 0) {
            return new Tail(logDensity + Math.log(ratio), 1 / ratio, logDensity + Math.log(rest), ratio / rest);
        }
        double density = Math.exp(logDensity);
        double chance = 1 - density * ratio;
        double gain = z + density * rest;
        return new Tail(Math.log(chance), density / chance, Math.log(gain), chance / gain);
    }
}
