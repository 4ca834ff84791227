/** The search for evaluations that are made elsewhere, as a log of events that can be replayed. */
@NullMarked
package org.multimodal.auto.internal.study;

import org.jspecify.annotations.NullMarked;
