package org.multimodal.auto.internal.plan;

import java.util.List;

/**
 * A time in which one strategy leads, so that a small budget is not split.
 *
 * @param lead its usual share is 1, and the stage is passed over while it has nothing to do
 * @param evaluations the stage holds within the first so many of the run, or in an ending within the last so many
 * @param beside the rows that go on meanwhile
 */
public record Stage(Part lead, long evaluations, List<Row> beside) {
    @Override
    public String toString() {
        return lead
                + (evaluations == Facts.ENDLESS ? "" : " within " + evaluations)
                + (beside.isEmpty() ? "" : ", beside " + beside);
    }
}
