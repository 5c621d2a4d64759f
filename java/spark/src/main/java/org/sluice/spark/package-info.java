/**
 * Runs the blocks of a decomposition on Apache Spark. Give a {@link org.sluice.spark.SparkRunner}
 * to {@link org.sluice.block.BlockProblem#withRunner}.
 */
@NullMarked
package org.sluice.spark;

import org.jspecify.annotations.NullMarked;
