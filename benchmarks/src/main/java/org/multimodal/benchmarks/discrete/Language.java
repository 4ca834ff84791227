package org.multimodal.benchmarks.discrete;

import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The symbols of programs, which are numbered from 0.
 *
 * @param arities the arguments of each function; these are the first symbols
 * @param terminals how many symbols without arguments follow
 */
record Language(List<Integer> arities, int terminals) {
    int size() {
        return arities.size() + terminals;
    }

    int arity(int symbol) {
        return symbol < arities.size() ? arities.get(symbol) : 0;
    }

    /** Draws one of the symbols with so many arguments. */
    int draw(int arity) {
        int[] symbols =
                IntStream.range(0, size()).filter(s -> arity(s) == arity).toArray();
        return symbols[RandomRegistry.random().nextInt(symbols.length)];
    }
}
