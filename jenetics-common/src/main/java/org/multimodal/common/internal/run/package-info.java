/**
 * One run of any technique: its settings and its seed, the driver that steps its search, and its stream. It may use
 * {@code evaluation}, {@code journal} and {@code util}.
 */
@NullMarked
package org.multimodal.common.internal.run;

import org.jspecify.annotations.NullMarked;
