package org.multimodal.benchmarks.discrete;

import io.jenetics.ext.AbstractTreeGene;

/** A node of a program. It mutates into a symbol of the same arity. */
@SuppressWarnings("serial") // Jenetics' tree genes are serialisable, but these are never serialised.
final class SymbolGene extends AbstractTreeGene<Integer, SymbolGene> {
    private final Language language;

    SymbolGene(Language language, int symbol, int childOffset) {
        super(symbol, childOffset, language.arity(symbol));
        this.language = language;
    }

    @Override
    public SymbolGene newInstance() {
        return newInstance(language.draw(childCount()));
    }

    @Override
    public SymbolGene newInstance(Integer symbol) {
        return new SymbolGene(language, symbol, childOffset());
    }

    @Override
    public SymbolGene newInstance(Integer symbol, int childOffset, int childCount) {
        return new SymbolGene(language, symbol, childOffset);
    }
}
