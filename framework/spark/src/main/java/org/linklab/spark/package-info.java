/** Runs batches on Apache Spark. The driver schedules and counts as for any engine; executors only compute. */
@NullMarked
package org.linklab.spark;

import org.jspecify.annotations.NullMarked;
