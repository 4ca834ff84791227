/** The searches that commands compare, by name. It may use {@code papers}, {@code peers} and all below them. */
@NullMarked
package org.multimodal.benchmarks.solvers;

import org.jspecify.annotations.NullMarked;
