/** Benchmarks and the calibration report of wavelet coherence and its nulls. */
@NullMarked
package io.github.cohtrack.jmh.significance;

import org.jspecify.annotations.NullMarked;
