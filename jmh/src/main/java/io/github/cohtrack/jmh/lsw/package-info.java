/** Benchmarks and the report of locally stationary wavelet coherence. */
@NullMarked
package io.github.cohtrack.jmh.lsw;

import org.jspecify.annotations.NullMarked;
