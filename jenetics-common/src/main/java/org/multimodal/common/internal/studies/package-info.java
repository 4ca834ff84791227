/** The journal of a study: a CSV file of its events. The file's format is kept for good, unlike these classes. */
@NullMarked
package org.multimodal.common.internal.studies;

import org.jspecify.annotations.NullMarked;
