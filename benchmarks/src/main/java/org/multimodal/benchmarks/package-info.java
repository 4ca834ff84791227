/** The entry point of the command line. It may use {@code commands}. */
@NullMarked
package org.multimodal.benchmarks;

import org.jspecify.annotations.NullMarked;
