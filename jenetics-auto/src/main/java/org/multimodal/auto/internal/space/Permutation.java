package org.multimodal.auto.internal.space;

/**
 * The slots of a permutation. If its chromosome holds only some of the items, the others follow in slots of their own.
 *
 * @param from the first slot
 * @param used the length of the chromosome
 * @param size the number of items
 */
public record Permutation(int from, int used, int size) {}
