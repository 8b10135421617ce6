/** FFTW as a baseline, and what its back end adds to it. */
@NullMarked
package io.github.cohtrack.jmh.fftw;

import org.jspecify.annotations.NullMarked;
