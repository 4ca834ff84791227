/** The explorer, the exploiter and their monitor. */
@NullMarked
package org.multimodal.bipop.internal;

import org.jspecify.annotations.NullMarked;
