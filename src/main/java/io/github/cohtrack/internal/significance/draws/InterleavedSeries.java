package io.github.cohtrack.internal.significance.draws;

import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;

/**
 * Many series, such as the shifts of one, stored so that a vector can load one value of each. Value
 * n of the series in lane l is at {@code at[n] + l}.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record InterleavedSeries(Series values, int[] at) {}
