package org.multimodal.common.internal.studies;

import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.journal.Columns;

/**
 * One thing that has happened in a study. Its events, in their order, are its whole state.
 *
 * @param number that of the trial; for {@link Kind#ASKED}, how many trials were asked for
 * @param values the point, as {@link Columns} has it; empty where the kind has none
 * @param fitness null if the trial has failed, or the kind has no result
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record StudyEvent(
        Kind kind, long number, long[] values, @Nullable Object fitness) {

    /** The kinds of event. Their names stand in journals. */
    public enum Kind {
        /** A trial that the search has proposed, or a guess of the user's. It counts once its request has ended. */
        PROPOSED,
        GUESSED,
        /** The end of a request for trials. */
        ASKED,
        /** A trial that the user has chosen. */
        ADDED,
        /** A trial that was pending in the study from which this one has started. It keeps its number. */
        INHERITED,
        /** A result, with the point that was really run. */
        TOLD,
        /** A result that replaces that of a trial. A new search begins here, since the last was misled. */
        AMENDED,
        WITHDRAWN,
        /** A row of the table that the study has started from. Its number is 0, or that in an earlier study. */
        KNOWN,
        /** A new search begins here, from the results and the pending trials so far. */
        RESTARTED;

        public boolean isPartOfARequest() {
            return this == PROPOSED || this == GUESSED;
        }

        public boolean hasAResult() {
            return this == TOLD || this == AMENDED || this == KNOWN;
        }
    }

    public static StudyEvent of(Kind kind, long number) {
        return new StudyEvent(kind, number, new long[0], null);
    }
}
