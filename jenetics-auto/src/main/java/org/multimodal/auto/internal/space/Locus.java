package org.multimodal.auto.internal.space;

import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.LongGene;
import java.math.BigInteger;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** How one gene is stored in a vector. */
interface Locus {
    Gene<?, ?> gene(double[] x);

    /** Stores a gene's value, which need not lie within the bounds. */
    void read(Gene<?, ?> gene, double[] x);

    /** Returns a number that is equal for two vectors just if the fitness sees the same allele. */
    long code(double[] x);

    /** A gene that is one variable. */
    record Single(int place, DoubleFunction<Gene<?, ?>> maker, ToDoubleFunction<Gene<?, ?>> reader) implements Locus {
        @Override
        public Gene<?, ?> gene(double[] x) {
            return maker.apply(x[place]);
        }

        @Override
        public void read(Gene<?, ?> gene, double[] x) {
            x[place] = reader.applyAsDouble(gene);
        }

        @Override
        public long code(double[] x) {
            return Double.doubleToRawLongBits(x[place]);
        }
    }

    /**
     * A place in a permutation.
     *
     * @param firstEqual for each item, the index of the first that equals it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Item(int place, List<? extends Gene<?, ?>> genes, int[] firstEqual) implements Locus {
        @Override
        public Gene<?, ?> gene(double[] x) {
            return genes.get((int) x[place]);
        }

        @Override
        public void read(Gene<?, ?> gene, double[] x) {
            x[place] = ((EnumGene<?>) gene).alleleIndex();
        }

        @Override
        public long code(double[] x) {
            return firstEqual[(int) x[place]];
        }
    }

    /** A long with more values than a double can tell apart, as two variables: min + COARSE x[i] + x[i + 1]. */
    record WideLong(int place, LongGene like) implements Locus {
        /** With this step, the first variable has at most 2^52 values. */
        static final int COARSE = 1 << 12;

        @Override
        public Gene<?, ?> gene(double[] x) {
            return like.newInstance(Long.valueOf(code(x)));
        }

        @Override
        public void read(Gene<?, ?> gene, double[] x) {
            long offset = Math.max(like.min(), ((LongGene) gene).longValue()) - like.min();
            x[place] = (double) Long.divideUnsigned(offset, COARSE);
            x[place + 1] = (double) Long.remainderUnsigned(offset, COARSE);
        }

        @Override
        public long code(double[] x) {
            return BigInteger.valueOf((long) x[place])
                    .multiply(BigInteger.valueOf(COARSE))
                    .add(BigInteger.valueOf((long) x[place + 1]))
                    .max(BigInteger.ZERO)
                    .add(BigInteger.valueOf(like.min()))
                    .min(BigInteger.valueOf(like.max() - 1))
                    .longValue();
        }
    }
}
