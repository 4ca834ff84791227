/** The machinery behind {@link org.multimodal.auto.Multimodal} and its models. Not API: it may change. */
@NullMarked
package org.multimodal.auto.internal;

import org.jspecify.annotations.NullMarked;
