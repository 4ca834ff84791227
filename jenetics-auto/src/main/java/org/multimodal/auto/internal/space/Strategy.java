package org.multimodal.auto.internal.space;

import java.util.List;

/** One of the searches that share a space. It is asked for candidates, and then told their solutions. */
public interface Strategy {
    /**
     * Returns the next candidates, which may be none.
     *
     * @param wanted how many could be evaluated side by side
     */
    List<long[]> ask(int wanted);

    /** Takes the solutions of the last candidates, in their order. */
    void tell(List<Solution> solutions);
}
