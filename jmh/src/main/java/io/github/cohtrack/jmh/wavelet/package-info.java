/** Benchmarks of the wavelet methods, and the z-tracker paper's comparisons with them. */
@NullMarked
package io.github.cohtrack.jmh.wavelet;

import org.jspecify.annotations.NullMarked;
