/** A search on Apache Spark, and a measurement of when that pays. */
@NullMarked
package org.multimodal.examples.spark;

import org.jspecify.annotations.NullMarked;
