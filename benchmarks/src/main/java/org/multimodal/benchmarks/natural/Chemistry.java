package org.multimodal.benchmarks.natural;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static org.multimodal.benchmarks.natural.Formulas.square;
import static org.multimodal.benchmarks.natural.Formulas.table;

/** Spectra, liquid mixtures and crystals. */
final class Chemistry {
    private static final double[] LINES = {
        1, 2.1, 0.25, 0.45, 2.8, 0.3, 0.7, 5.2, 0.9, 0.35, 5.6, 0.12, 0.25, 7.3, 0.2, 0.6, 8.6, 0.15
    };
    private static final double[] NOISE = Formulas.uniform(41, 100, -0.02, 0.02);
    private static final double[] SPECTRUM = table(NOISE.length, k -> absorbance(LINES, k) + NOISE[k]);

    private static final double[] ENERGIES = {2.4, -0.5, 0.3, 4.2, -0.8, 1.6};
    private static final double[] AMOUNTS = Formulas.uniform(42, 48, 0.05, 1);
    private static final double[] SCATTER = Formulas.uniform(4300, 16, -0.01, 0.01);
    private static final double[] EXCESS = table(SCATTER.length, k -> excessEnergies(ENERGIES)[k] + SCATTER[k]);

    private static final int ORDERS = 4;
    private static final double[] ELECTRONS = {16, 8, 8, 7, 6};
    private static final double[] SITES = {0.12, 0.31, 0.37, 0.09, 0.71, 0.22, 0.58, 0.43, 0.89, 0.14};
    private static final double[] OBSERVED = structureFactors(SITES);

    private Chemistry() {}

    /** Height, place and width of six Lorentzian lines that overlap in a spectrum (Fraser and Suzuki, 1966). */
    static Landscape spectrum() {
        return Landscape.ofItems("Spectral lines", 6, Chemistry::spectrumError, 0, 1.5, 0, 10, 0.05, 2);
    }

    private static double absorbance(double[] lines, int channel) {
        double sum = 0;
        for (int i = 0; i < lines.length; i += 3) {
            double width = square(lines[i + 2]);
            sum += lines[i] * width / (width + square(0.1 * channel - lines[i + 1]));
        }
        return sum;
    }

    private static double spectrumError(double[] x) {
        double sum = 0;
        for (int k = 0; k < SPECTRUM.length; k++) {
            sum += square(absorbance(x, k) - SPECTRUM[k]);
        }
        return sum;
    }

    /** The six NRTL energies of three liquids, fitted to excess Gibbs energies (Renon and Prausnitz, 1968). */
    static Landscape activityModel() {
        return Landscape.ofItems("NRTL fit", 6, x -> absoluteError(excessEnergies(x), EXCESS), -3, 15);
    }

    private static double[] excessEnergies(double[] energies) {
        double[] weights = table(6, i -> exp(-0.3 * energies[i]));
        double[] excess = new double[SCATTER.length];
        for (int k = 0; k < excess.length; k++) {
            double total = AMOUNTS[3 * k] + AMOUNTS[3 * k + 1] + AMOUNTS[3 * k + 2];
            for (int i = 0; i < 3; i++) {
                double own = AMOUNTS[3 * k + i];
                double first = AMOUNTS[3 * k + (i + 1) % 3] * weights[2 * i];
                double second = AMOUNTS[3 * k + (i + 2) % 3] * weights[2 * i + 1];
                excess[k] +=
                        own / total * (first * energies[2 * i] + second * energies[2 * i + 1]) / (own + first + second);
            }
        }
        return excess;
    }

    /**
     * Five atoms of a centrosymmetric plane cell, from the amplitudes of its reflections (Hauptman and Karle, 1953).
     */
    static Landscape crystal() {
        return Landscape.ofItems(
                "Crystal structure", SITES.length, x -> absoluteError(structureFactors(x), OBSERVED), 0, 1);
    }

    private static double[] structureFactors(double[] sites) {
        double[] factors = new double[ORDERS * (2 * ORDERS - 1)];
        for (int atom = 0; atom < ELECTRONS.length; atom++) {
            double y = 2 * PI * sites[2 * atom + 1];
            double factor = 2 * cos(y);
            for (int h = 0; h < ORDERS; h++) {
                double first = 2 * PI * h * sites[2 * atom] - (ORDERS - 1) * y;
                double previous = cos(first - y);
                double current = cos(first);
                for (int k = 0; k < 2 * ORDERS - 1; k++) {
                    factors[h * (2 * ORDERS - 1) + k] += ELECTRONS[atom] * current;
                    double next = factor * current - previous;
                    previous = current;
                    current = next;
                }
            }
        }
        return table(factors.length, k -> abs(factors[k]));
    }

    private static double absoluteError(double[] computed, double[] observed) {
        double sum = 0;
        for (int k = 0; k < observed.length; k++) {
            sum += abs(computed[k] - observed[k]);
        }
        return sum;
    }
}
