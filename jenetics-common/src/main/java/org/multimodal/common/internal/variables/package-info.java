/** Named variables, each carried by a chromosome of one real gene. */
@NullMarked
package org.multimodal.common.internal.variables;

import org.jspecify.annotations.NullMarked;
