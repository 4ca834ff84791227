/** Values written as plain text, HTML and JSON. */
@NullMarked
package org.multimodal.report.internal.text;

import org.jspecify.annotations.NullMarked;
