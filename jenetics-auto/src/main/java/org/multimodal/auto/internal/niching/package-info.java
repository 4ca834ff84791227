/**
 * The search for all global optima, by hill-valley clustering. It may use {@code restart}, {@code cma} and {@code
 * local}.
 */
@NullMarked
package org.multimodal.auto.internal.niching;

import org.jspecify.annotations.NullMarked;
