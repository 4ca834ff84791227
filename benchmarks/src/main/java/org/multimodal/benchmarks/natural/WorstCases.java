package org.multimodal.benchmarks.natural;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.natural.Formulas.square;
import static org.multimodal.benchmarks.natural.Formulas.table;

/** Designs that are judged by their worst case. */
final class WorstCases {
    private static final int FREQUENCIES = 48;
    private static final double[] COSINE = table(FREQUENCIES, k -> cos(PI * k / (FREQUENCIES - 1)));
    private static final double[] GAIN = table(FREQUENCIES, k -> wantedGain(k / (FREQUENCIES - 1.0)));

    private static final int DIRECTIONS = 120;
    private static final double BEAM_EDGE = 0.07;

    private static final double[] WAVE_NUMBERS = table(10, k -> 2 * PI / (420 + 40 * k));
    private static final double GLASS = 1.52;

    private WorstCases() {}

    /** The highest side lobe of a radar's polyphase code of 12 phases (Dukić and Dobrosavljević, 1990). */
    static Landscape radarCode() {
        return Landscape.ofItems("Radar code", 12, WorstCases::radarSideLobe, 0, 2 * PI);
    }

    private static double radarSideLobe(double[] x) {
        int n = x.length;
        double[] real = new double[n + 1];
        double[] imaginary = new double[n + 1];
        real[0] = 1;
        double phase = 0;
        for (int j = 1; j <= n; j++) {
            phase += x[j - 1];
            real[j] = cos(phase);
            imaginary[j] = sin(phase);
        }
        double worst = 0;
        for (int lobe = 1; lobe < 2 * n; lobe++) {
            double sum = lobe % 2 == 0 ? 0.5 : 0;
            for (int j = lobe / 2 + 1; j <= n; j++) {
                int k = abs(lobe - j);
                sum += real[j] * real[k] + imaginary[j] * imaginary[k];
            }
            worst = max(worst, abs(sum));
        }
        return worst;
    }

    /**
     * The greatest error in the gain of three recursive sections: radius and angle of the zeros, and then of the poles
     * (Deczky, 1972).
     */
    static Landscape recursiveFilter() {
        return Landscape.ofItems("Recursive filter", 3, WorstCases::gainError, 0, 1, 0, PI, 0, 0.95, 0, PI);
    }

    /** Two pass bands of unequal height, with sloping edges. */
    private static double wantedGain(double frequency) {
        double low = min(1, max(0, 2 - 10 * abs(frequency - 0.25)));
        double high = min(1, max(0, 1.6 - 10 * abs(frequency - 0.72)));
        return low + 0.5 * high;
    }

    private static double gainError(double[] x) {
        double[] power = table(FREQUENCIES, k -> 1);
        for (int i = 0; i < x.length; i += 4) {
            double zero = cos(x[i + 1]);
            double pole = cos(x[i + 3]);
            for (int k = 0; k < FREQUENCIES; k++) {
                power[k] *= pairPower(x[i], zero, COSINE[k]) / pairPower(x[i + 2], pole, COSINE[k]);
            }
        }
        double peak = Double.MIN_NORMAL;
        for (double value : power) {
            peak = max(peak, value);
        }
        double worst = 0;
        for (int k = 0; k < FREQUENCIES; k++) {
            worst = max(worst, abs(sqrt(power[k] / peak) - GAIN[k]));
        }
        return worst;
    }

    /** Returns the squared gain of a conjugate pair of roots, from the cosines of their angle and of the frequency. */
    private static double pairPower(double radius, double root, double frequency) {
        double squared = radius * radius;
        return square((1 + squared) * frequency - 2 * radius * root) + square(1 - squared) * (1 - square(frequency));
    }

    /** The highest side lobe of a symmetric sparse array, from its ten gaps in wavelengths (Harrington, 1961). */
    static Landscape antennaArray() {
        return Landscape.ofItems("Antenna array", 10, WorstCases::arraySideLobe, 0.5, 2);
    }

    private static double arraySideLobe(double[] gaps) {
        double step = (1 - BEAM_EDGE) / (DIRECTIONS - 1);
        double[] field = new double[DIRECTIONS];
        double position = -gaps[0] / 2;
        for (double gap : gaps) {
            position += gap;
            // Chebyshev's recurrence gives the cosines of evenly spaced angles.
            double factor = 2 * cos(2 * PI * position * step);
            double previous = cos(2 * PI * position * (BEAM_EDGE - step));
            double current = cos(2 * PI * position * BEAM_EDGE);
            for (int k = 0; k < DIRECTIONS; k++) {
                field[k] += current;
                double next = factor * current - previous;
                previous = current;
                current = next;
            }
        }
        double worst = 0;
        for (double value : field) {
            worst = max(worst, abs(value));
        }
        return worst / gaps.length;
    }

    /**
     * The highest reflectance of glass under eight layers, in nanometres, by characteristic matrices (Abelès, 1950).
     */
    static Landscape coating() {
        return Landscape.ofItems("Antireflection coating", 8, WorstCases::highestReflectance, 10, 250);
    }

    private static double highestReflectance(double[] thickness) {
        double worst = 0;
        for (double waveNumber : WAVE_NUMBERS) {
            worst = max(worst, reflectance(thickness, waveNumber));
        }
        return worst;
    }

    private static double reflectance(double[] thickness, double waveNumber) {
        double electricReal = 1;
        double electricImaginary = 0;
        double magneticReal = GLASS;
        double magneticImaginary = 0;
        for (int i = 0; i < thickness.length; i++) {
            double index = i % 2 == 0 ? 2.35 : 1.38;
            double c = cos(waveNumber * index * thickness[i]);
            double s = sin(waveNumber * index * thickness[i]);
            double real = c * electricReal - s * magneticImaginary / index;
            double imaginary = c * electricImaginary + s * magneticReal / index;
            magneticReal = c * magneticReal - s * index * electricImaginary;
            magneticImaginary = c * magneticImaginary + s * index * electricReal;
            electricReal = real;
            electricImaginary = imaginary;
        }
        return (square(electricReal - magneticReal) + square(electricImaginary - magneticImaginary))
                / (square(electricReal + magneticReal) + square(electricImaginary + magneticImaginary));
    }
}
