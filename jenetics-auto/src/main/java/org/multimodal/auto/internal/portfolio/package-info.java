/**
 * Which strategies run when: where each starts, how large it is, when it is given up, and what share it usually gets.
 */
@NullMarked
package org.multimodal.auto.internal.portfolio;

import org.jspecify.annotations.NullMarked;
