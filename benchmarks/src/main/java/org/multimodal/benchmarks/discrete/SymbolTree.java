package org.multimodal.benchmarks.discrete;

import io.jenetics.ext.AbstractTreeChromosome;
import io.jenetics.ext.util.FlatTreeNode;
import io.jenetics.ext.util.TreeNode;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.random.RandomGenerator;

/** A program as a tree. One that has grown too large is invalid, so that the engine replaces it. */
@SuppressWarnings("serial") // Jenetics' tree chromosomes are serialisable, but these are never serialised.
final class SymbolTree extends AbstractTreeChromosome<Integer, SymbolGene> {
    private static final int FIRST_DEPTH = 4;
    private static final int MOST_NODES = 125;

    private final Language language;

    private SymbolTree(Language language, ISeq<SymbolGene> genes) {
        super(genes);
        this.language = language;
    }

    static SymbolTree random(Language language) {
        return new SymbolTree(
                language,
                FlatTreeNode.ofTree(grow(language, 0))
                        .map(node -> new SymbolGene(language, node.value(), node.childOffset())));
    }

    private static TreeNode<Integer> grow(Language language, int depth) {
        RandomGenerator random = RandomRegistry.random();
        boolean leaf = random.nextInt(FIRST_DEPTH) < depth;
        int symbol = leaf ? language.draw(0) : random.nextInt(language.arities().size());
        TreeNode<Integer> node = TreeNode.of(symbol);
        for (int i = 0; i < language.arity(symbol); i++) {
            node.attach(grow(language, depth + 1));
        }
        return node;
    }

    /** Returns the symbols, each before its arguments. */
    int[] inPrefixOrder() {
        int[] symbols = new int[length()];
        write(0, symbols, 0);
        return symbols;
    }

    private int write(int node, int[] symbols, int position) {
        SymbolGene gene = get(node);
        symbols[position] = gene.allele();
        int next = position + 1;
        for (int i = 0; i < gene.childCount(); i++) {
            next = write(gene.childOffset() + i, symbols, next);
        }
        return next;
    }

    @Override
    public boolean isValid() {
        return length() <= MOST_NODES;
    }

    @Override
    public SymbolTree newInstance() {
        return random(language);
    }

    @Override
    public SymbolTree newInstance(ISeq<SymbolGene> genes) {
        // A gene is bound to one chromosome, so the parent must keep its own.
        return new SymbolTree(language, genes.map(gene -> gene.newInstance(gene.allele())));
    }
}
