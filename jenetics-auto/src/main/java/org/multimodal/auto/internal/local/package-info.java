/** Searches from one point: quasi-Newton descent, and searches along the axes. */
@NullMarked
package org.multimodal.auto.internal.local;

import org.jspecify.annotations.NullMarked;
