/** Reads CSV files as people and spreadsheets save them. */
@NullMarked
package org.multimodal.common.internal.csv;

import org.jspecify.annotations.NullMarked;
