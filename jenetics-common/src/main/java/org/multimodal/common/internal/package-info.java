/** The machinery behind the techniques. Not API: it is exported to this project's modules only, and may change. */
@NullMarked
package org.multimodal.common.internal;

import org.jspecify.annotations.NullMarked;
