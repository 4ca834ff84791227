/** What is known of the fitness: the evaluated points, their order, and the optima among them. */
@NullMarked
package org.multimodal.auto.internal.archive;

import org.jspecify.annotations.NullMarked;
