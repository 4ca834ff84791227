/**
 * What the parts for a plain engine share: the state of a stream, and restarts. It may use {@code zoom} and all below
 * that.
 */
@NullMarked
package org.multimodal.common.internal.parts;

import org.jspecify.annotations.NullMarked;
