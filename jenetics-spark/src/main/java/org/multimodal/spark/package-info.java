/** Fitness evaluation on Apache Spark. Start with {@link org.multimodal.spark.SparkEvaluator}. */
@NullMarked
package org.multimodal.spark;

import org.jspecify.annotations.NullMarked;
