/** The protocol of all strategies: they are asked for points, and told their solutions. */
@NullMarked
package org.multimodal.auto.internal.strategy;

import org.jspecify.annotations.NullMarked;
