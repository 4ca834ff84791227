/** Reads a table of earlier experiments, or a journal, for a search to start from. */
@NullMarked
package org.multimodal.common.internal.table;

import org.jspecify.annotations.NullMarked;
