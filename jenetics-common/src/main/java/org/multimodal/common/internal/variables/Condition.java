package org.multimodal.common.internal.variables;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;

/**
 * What another variable, the parent, must be for a variable to be active.
 *
 * @param offset the parent's position less the variable's. That stays true where a codec is combined with others, and
 *     whether genes or chromosomes are counted.
 * @param indices the {@linkplain Scale#index indices} of the parent's values that meet the condition, in rising order
 */
public record Condition(int offset, List<Long> indices) implements Serializable {
    /** Returns the position of the parent, given that of the variable. */
    public int parentOf(int position) {
        return position + offset;
    }

    public boolean isMetBy(long index) {
        return Collections.binarySearch(indices, index) >= 0;
    }
}
