/** Runs an estimator over many recordings and channel pairs on Spark: see {@link CoherenceJob}. */
@NullMarked
package io.github.cohtrack.spark;

import org.jspecify.annotations.NullMarked;
