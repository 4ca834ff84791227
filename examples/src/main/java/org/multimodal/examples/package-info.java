/** Programs to copy from. */
@NullMarked
package org.multimodal.examples;

import org.jspecify.annotations.NullMarked;
