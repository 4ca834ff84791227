/** The scheduler, which shares the evaluations among strategies by their gains. */
@NullMarked
package org.multimodal.auto.internal.schedule;

import org.jspecify.annotations.NullMarked;
