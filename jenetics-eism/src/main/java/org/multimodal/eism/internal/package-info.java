/** The traps, which {@code jenetics-auto} lays too. Not API: it may change. */
@NullMarked
package org.multimodal.eism.internal;

import org.jspecify.annotations.NullMarked;
