package org.multimodal.forking;

import java.util.BitSet;
import org.multimodal.common.Box;

/** Evenly spaced points from bound to bound, each written as one Gray code for each variable, high bit first. */
record Grid(Box bounds, int bits) {
    /** Returns the number of intervals along a variable. */
    static long steps(int bits) {
        return (1L << bits) - 1;
    }

    int length() {
        return bits * bounds.dimension();
    }

    /** Returns the code of the grid point nearest to some coordinates. */
    BitSet encode(double[] x) {
        BitSet code = new BitSet(length());
        for (int i = 0; i < x.length; i++) {
            long index = Math.max(
                    0, Math.min(steps(bits), Math.round((x[i] - bounds.min(i)) / bounds.width(i) * steps(bits))));
            long gray = index ^ (index >>> 1);
            for (int b = 0; b < bits; b++) {
                code.set(i * bits + b, (gray >>> (bits - 1 - b) & 1) == 1);
            }
        }
        return code;
    }

    double[] decode(BitSet code) {
        double[] x = new double[bounds.dimension()];
        for (int i = 0; i < x.length; i++) {
            long index = 0;
            for (int b = 0; b < bits; b++) {
                index = index << 1 | ((index & 1) ^ (code.get(i * bits + b) ? 1 : 0));
            }
            x[i] = Math.min(bounds.max(i), bounds.min(i) + (double) index / steps(bits) * bounds.width(i));
        }
        return x;
    }
}
