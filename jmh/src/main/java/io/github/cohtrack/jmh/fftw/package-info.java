/** Runs FFTW as a baseline for other benchmarks, and times the overhead of its back end. */
@NullMarked
package io.github.cohtrack.jmh.fftw;

import org.jspecify.annotations.NullMarked;
