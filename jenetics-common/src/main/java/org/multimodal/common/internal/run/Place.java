package org.multimodal.common.internal.run;

/**
 * Which of the searches that run side by side one is.
 *
 * @param index from 0
 * @param count how many there are
 */
public record Place(int index, int count) {
    static final Place ALONE = new Place(0, 1);
}
