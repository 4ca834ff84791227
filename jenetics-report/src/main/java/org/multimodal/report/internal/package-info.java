/** What a report keeps of a run, and what it concludes from that. */
@NullMarked
package org.multimodal.report.internal;

import org.jspecify.annotations.NullMarked;
