/** Benchmarks and the report of the FFT back ends. */
@NullMarked
package io.github.cohtrack.jmh.fft;

import org.jspecify.annotations.NullMarked;
