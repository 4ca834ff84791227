/** The journal: a CSV file of a run's evaluations, from which it resumes. Not API, unlike the file's format. */
@NullMarked
package org.multimodal.common.journal;

import org.jspecify.annotations.NullMarked;
