/**
 * Listeners that show a search: {@link org.multimodal.report.ProgressDisplay} and {@link
 * org.multimodal.report.HtmlReport}.
 */
@NullMarked
package org.multimodal.report;

import org.jspecify.annotations.NullMarked;
