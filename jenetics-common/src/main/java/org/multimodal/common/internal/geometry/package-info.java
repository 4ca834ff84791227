/** Real coordinates: points, boxes, distances, and their genotypes. It may use {@code util}. */
@NullMarked
package org.multimodal.common.internal.geometry;

import org.jspecify.annotations.NullMarked;
