/** The driver and the tasks of the Spark job. It is not public API. */
@NullMarked
package io.github.cohtrack.spark.internal;

import org.jspecify.annotations.NullMarked;
