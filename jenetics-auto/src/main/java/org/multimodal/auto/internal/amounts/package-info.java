/** The strategies for real variables and other amounts: where they start, and when they are given up. */
@NullMarked
package org.multimodal.auto.internal.amounts;

import org.jspecify.annotations.NullMarked;
