/** Arithmetic, the order of fitness values, checks of options and seeding. It uses nothing else of this project. */
@NullMarked
package org.multimodal.common.internal.util;

import org.jspecify.annotations.NullMarked;
