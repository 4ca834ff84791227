package org.multimodal.report;

import org.multimodal.report.internal.Status;

/** Where the progress of one run is shown. */
interface Screen {
    void update(Status status);

    /** Shows the last state, and why the run has ended. */
    void close(Status status, String reason);
}
