/** The traps, which {@code jenetics-auto} lays too. It may use {@code jenetics-common} alone. */
@NullMarked
package org.multimodal.eism.internal;

import org.jspecify.annotations.NullMarked;
