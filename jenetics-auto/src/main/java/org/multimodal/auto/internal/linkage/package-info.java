/** Local search with linkage learning, for bits and labels. */
@NullMarked
package org.multimodal.auto.internal.linkage;

import org.jspecify.annotations.NullMarked;
