/**
 * The journal: a CSV file of a run's evaluations, from which it resumes. The file's format is kept for good, unlike
 * these classes. It may use {@code util}.
 */
@NullMarked
package org.multimodal.common.internal.journal;

import org.jspecify.annotations.NullMarked;
