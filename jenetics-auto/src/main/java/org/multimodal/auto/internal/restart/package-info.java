/**
 * What the searches for one optimum and for all share: where to start again, when to give up, and how searches take
 * turns. It may use {@code cma}.
 */
@NullMarked
package org.multimodal.auto.internal.restart;

import org.jspecify.annotations.NullMarked;
