/** Runs the blocks of a decomposition on Apache Spark. See {@link org.sluice.spark.SparkRunner}. */
@NullMarked
package org.sluice.spark;

import org.jspecify.annotations.NullMarked;
