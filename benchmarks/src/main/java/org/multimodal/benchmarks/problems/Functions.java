package org.multimodal.benchmarks.problems;

/** Standard test functions in their usual coordinates. All are minimised, and their minimum is 0 unless stated. */
public final class Functions {
    /** The minimum of {@link #sixHumpCamel}. */
    public static final double SIX_HUMP_CAMEL_MINIMUM = -1.031628453489877;

    /** The minimum of {@link #styblinskiTang} for each variable. */
    public static final double STYBLINSKI_TANG_MINIMUM = -39.16616570377142;

    private static final double[] FMS_TARGET = fmsWave(new double[] {1.0, 5.0, -1.5, 4.8, 2.0, 4.9});

    private Functions() {}

    public static double sphere(double[] x) {
        double sum = 0;
        for (double v : x) {
            sum += v * v;
        }
        return sum;
    }

    public static double ellipsoid(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += (i + 1) * x[i] * x[i];
        }
        return sum;
    }

    /** Schwefel's problem 1.2: the squares of the running sums. */
    public static double schwefel12(double[] x) {
        double[] sums = x.clone();
        for (int i = 1; i < x.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sphere(sums);
    }

    /** Has its minimum at (1, ..., 1). */
    public static double rosenbrock(double[] x) {
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            sum += 100 * square(x[i + 1] - x[i] * x[i]) + square(1 - x[i]);
        }
        return sum;
    }

    /** Weierstrass's function with 21 terms. Each term is -cos(2 pi 3^j x), since 3^j is odd. */
    public static double weierstrass(double[] x) {
        double sum = 0;
        for (double v : x) {
            double angle = 2 * Math.PI * (v - Math.rint(v));
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            for (double weight = 1; weight >= 0x1p-20; weight /= 2) {
                sum += weight * (1 - cos);
                // Cubing cos + i sin triples the angle, and is far quicker than a cosine.
                double tripled = cos * (cos * cos - 3 * sin * sin);
                sin *= 3 * cos * cos - sin * sin;
                cos = tripled;
            }
        }
        return sum;
    }

    public static double rastrigin(double[] x) {
        double sum = 0;
        for (double v : x) {
            sum += v * v + 10 * (1 - Math.cos(2 * Math.PI * v));
        }
        return sum;
    }

    public static double ackley(double[] x) {
        double waves = 0;
        for (double v : x) {
            waves += Math.cos(2 * Math.PI * v);
        }
        return 20 + Math.E - 20 * Math.exp(-0.2 * Math.sqrt(sphere(x) / x.length)) - Math.exp(waves / x.length);
    }

    public static double griewank(double[] x) {
        double product = 1;
        for (int i = 0; i < x.length; i++) {
            product *= Math.cos(x[i] / Math.sqrt(i + 1));
        }
        return 1 + sphere(x) / 4000 - product;
    }

    /** Schaffer's F6, the sine envelope sine wave, of two variables. */
    public static double schaffer(double[] x) {
        double squared = sphere(x);
        return 0.5 + (square(Math.sin(Math.sqrt(squared))) - 0.5) / square(1 + 0.001 * squared);
    }

    /** Schaffer's F7, the stretched V sine wave, of two variables. */
    public static double stretchedV(double[] x) {
        double squared = sphere(x);
        return Math.pow(squared, 0.25) * (square(Math.sin(50 * Math.pow(squared, 0.1))) + 1);
    }

    /** The forking paper's peaks, negated: the minimum is at 0.1 in every variable, under ripples of some height. */
    public static double ripple(double[] x, double height) {
        double sum = 0;
        for (double v : x) {
            double peaks = Math.pow(Math.sin(5 * Math.PI * v), 6) + height * square(Math.cos(500 * Math.PI * v));
            sum -= Math.exp(-2 * Math.log(2) * square((v - 0.1) / 0.8)) * peaks;
        }
        return sum;
    }

    /** Has the minimum 3, at (0, -1). */
    public static double goldsteinPrice(double[] v) {
        double x = v[0];
        double y = v[1];
        return (1 + square(x + y + 1) * (19 - 14 * x + 3 * x * x - 14 * y + 6 * x * y + 3 * y * y))
                * (30 + square(2 * x - 3 * y) * (18 - 32 * x + 12 * x * x + 48 * y - 36 * x * y + 27 * y * y));
    }

    public static double sixHumpCamel(double[] v) {
        double x = v[0];
        double y = v[1];
        return (4 - 2.1 * x * x + square(x * x) / 3) * x * x + x * y + (4 * y * y - 4) * y * y;
    }

    /** Has its minimum at (1, ..., 1). */
    public static double levy(double[] x) {
        int last = x.length - 1;
        double sum = square(Math.sin(Math.PI * (x[0] + 3) / 4));
        for (int i = 0; i <= last; i++) {
            double w = (x[i] + 3) / 4;
            sum += square(w - 1)
                    * (1 + (i < last ? 10 * square(Math.sin(Math.PI * w + 1)) : square(Math.sin(2 * Math.PI * w))));
        }
        return sum;
    }

    public static double styblinskiTang(double[] x) {
        double sum = 0;
        for (double v : x) {
            sum += (square(v * v) - 16 * v * v + 5 * v) / 2;
        }
        return sum;
    }

    /** Lunacek's bi-Rastrigin: ripples over a deep, narrow funnel at 2.5 and a wide one on the other side. */
    public static double lunacek(double[] x) {
        double s = 1 - 1 / (2 * Math.sqrt(x.length + 20) - 8.2);
        double other = -Math.sqrt((2.5 * 2.5 - 1) / s);
        double deep = 0;
        double wide = 0;
        double ripples = 0;
        for (double v : x) {
            deep += square(v - 2.5);
            wide += square(v - other);
            ripples += 10 * (1 - Math.cos(2 * Math.PI * (v - 2.5)));
        }
        return Math.min(deep, x.length + s * wide) + ripples;
    }

    /** Langermann's function of two variables, with its five usual centres. */
    public static double langermann(double[] x) {
        double[][] terms = {{3, 5, 1}, {5, 2, 2}, {2, 1, 5}, {1, 4, 2}, {7, 9, 3}};
        double sum = 0;
        for (double[] term : terms) {
            double squared = square(x[0] - term[0]) + square(x[1] - term[1]);
            sum += term[2] * Math.exp(-squared / Math.PI) * Math.cos(Math.PI * squared);
        }
        return sum;
    }

    /** The energy of a Lennard-Jones cluster in reduced units, with three coordinates an atom. */
    public static double lennardJones(double[] x) {
        double energy = 0;
        for (int a = 0; a < x.length; a += 3) {
            for (int b = 0; b < a; b += 3) {
                double squared = square(x[a] - x[b]) + square(x[a + 1] - x[b + 1]) + square(x[a + 2] - x[b + 2]);
                double inverseSixth = 1 / (squared * squared * squared);
                energy += 4 * inverseSixth * (inverseSixth - 1);
            }
        }
        return energy;
    }

    /** The squared error of a frequency-modulated sound with the parameters a1, w1, a2, w2, a3, w3. */
    public static double fms(double[] x) {
        double[] wave = fmsWave(x);
        double sum = 0;
        for (int t = 0; t < wave.length; t++) {
            sum += square(wave[t] - FMS_TARGET[t]);
        }
        return sum;
    }

    private static double[] fmsWave(double[] p) {
        double[] wave = new double[101];
        for (int t = 0; t < wave.length; t++) {
            double phase = t * 2 * Math.PI / 100;
            wave[t] = p[0] * Math.sin(p[1] * phase + p[2] * Math.sin(p[3] * phase + p[4] * Math.sin(p[5] * phase)));
        }
        return wave;
    }

    public static double square(double value) {
        return value * value;
    }
}
