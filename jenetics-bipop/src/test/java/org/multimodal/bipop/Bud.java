package org.multimodal.bipop;

import io.jenetics.Chromosome;
import io.jenetics.ext.AbstractTreeChromosome;
import io.jenetics.ext.AbstractTreeGene;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.io.Serial;

/** A node of a plain tree, for tests with the tree genes of {@code jenetics.ext}. */
final class Bud extends AbstractTreeGene<Integer, Bud> {
    @Serial
    private static final long serialVersionUID = 1L;

    private Bud(Integer allele, int childOffset, int childCount) {
        super(allele, childOffset, childCount);
    }

    /** Returns a root with two leaves. */
    static Chromosome<Bud> tree() {
        return new Branches(ISeq.of(
                new Bud(0, 1, 2).newInstance(), new Bud(0, -1, 0).newInstance(), new Bud(0, -1, 0).newInstance()));
    }

    @Override
    public Bud newInstance() {
        return newInstance(RandomRegistry.random().nextInt(100));
    }

    @Override
    public Bud newInstance(Integer allele) {
        return new Bud(allele, childOffset(), childCount());
    }

    @Override
    public Bud newInstance(Integer allele, int childOffset, int childCount) {
        return new Bud(allele, childOffset, childCount);
    }

    private static final class Branches extends AbstractTreeChromosome<Integer, Bud> {
        Branches(ISeq<Bud> genes) {
            super(genes);
        }

        @Override
        public Chromosome<Bud> newInstance(ISeq<Bud> genes) {
            return new Branches(genes);
        }

        @Override
        public Chromosome<Bud> newInstance() {
            return tree();
        }
    }
}
