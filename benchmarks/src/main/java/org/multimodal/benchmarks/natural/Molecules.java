package org.multimodal.benchmarks.natural;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.natural.Formulas.square;

import java.util.function.DoubleUnaryOperator;

/** Energies of molecules and clusters. */
final class Molecules {
    /** Keeps the energy finite where two particles coincide, as they do in a corner of the box. */
    private static final double LEAST_SQUARED_DISTANCE = 1e-12;

    private static final String SEQUENCE = "ABBABBABABBAB";

    private Molecules() {}

    /** Ten atoms with the Lennard-Jones potential (Wales and Doye, 1997). */
    static Landscape lennardJones() {
        return Landscape.ofItems("Lennard-Jones cluster", 30, x -> pairs(x, Molecules::lennardJonesPair), -2, 2);
    }

    private static double lennardJonesPair(double squaredDistance) {
        double sixth = 1 / (squaredDistance * squaredDistance * squaredDistance);
        return 4 * sixth * (sixth - 1);
    }

    /** Nine atoms with the Morse potential of range parameter 6 (Doye and Wales, 1997). */
    static Landscape morse() {
        return Landscape.ofItems("Morse cluster", 27, x -> pairs(x, Molecules::morsePair), -1.5, 1.5);
    }

    private static double morsePair(double squaredDistance) {
        double decay = exp(6 * (1 - sqrt(squaredDistance)));
        return decay * (decay - 2);
    }

    private static double pairs(double[] x, DoubleUnaryOperator potential) {
        double energy = 0;
        for (int i = 3; i < x.length; i += 3) {
            for (int j = 0; j < i; j += 3) {
                double squared = square(x[i] - x[j]) + square(x[i + 1] - x[j + 1]) + square(x[i + 2] - x[j + 2]);
                energy += potential.applyAsDouble(max(squared, LEAST_SQUARED_DISTANCE));
            }
        }
        return energy;
    }

    /** The bends of a plane protein of 13 residues in the AB model (Stillinger and Head-Gordon, 1995). */
    static Landscape protein() {
        return Landscape.ofItems("AB protein", SEQUENCE.length() - 2, Molecules::proteinEnergy, -PI, PI);
    }

    private static double proteinEnergy(double[] bends) {
        double[] x = new double[SEQUENCE.length()];
        double[] y = new double[x.length];
        x[1] = 1;
        double heading = 0;
        double energy = 0;
        for (int i = 2; i < x.length; i++) {
            heading += bends[i - 2];
            x[i] = x[i - 1] + cos(heading);
            y[i] = y[i - 1] + sin(heading);
            energy += (1 - cos(bends[i - 2])) / 4;
            for (int j = 0; j < i - 1; j++) {
                double squared = max(square(x[i] - x[j]) + square(y[i] - y[j]), LEAST_SQUARED_DISTANCE);
                double sixth = 1 / (squared * squared * squared);
                energy += 4 * sixth * (sixth - attraction(SEQUENCE.charAt(i), SEQUENCE.charAt(j)));
            }
        }
        return energy;
    }

    private static double attraction(char one, char other) {
        if (one != other) {
            return -0.5;
        }
        return one == 'A' ? 1 : 0.5;
    }

    /** Thirty charges in a plane parabolic trap, with all x before all y (Bedanov and Peeters, 1994). */
    static Landscape trappedCharges() {
        return Landscape.ofItems("Trapped charges", 60, Molecules::trapEnergy, -4, 4);
    }

    private static double trapEnergy(double[] x) {
        int n = x.length / 2;
        double energy = 0;
        for (int i = 0; i < n; i++) {
            energy += square(x[i]) + square(x[n + i]);
            for (int j = 0; j < i; j++) {
                energy += 1 / sqrt(square(x[i] - x[j]) + square(x[n + i] - x[n + j]) + LEAST_SQUARED_DISTANCE);
            }
        }
        return energy;
    }
}
