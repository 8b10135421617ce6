/** The calls into FFTW, which need Java 22. Not public API. */
@NullMarked
package io.github.cohtrack.fftw.internal.foreign;

import org.jspecify.annotations.NullMarked;
