/**
 * The search for one best optimum: restarts of several kinds that share the budget. It may use {@code restart}, {@code
 * cma}, {@code de} and {@code local}.
 */
@NullMarked
package org.multimodal.auto.internal.portfolio;

import org.jspecify.annotations.NullMarked;
