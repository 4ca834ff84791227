/** Which strategies run when, as a pure function of what is known of a problem. */
@NullMarked
package org.multimodal.auto.internal.plan;

import org.jspecify.annotations.NullMarked;
