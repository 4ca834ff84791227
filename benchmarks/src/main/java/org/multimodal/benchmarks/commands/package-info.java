/** One class for each command, with its plots and timings. It may use {@code solvers} and all below that. */
@NullMarked
package org.multimodal.benchmarks.commands;

import org.jspecify.annotations.NullMarked;
