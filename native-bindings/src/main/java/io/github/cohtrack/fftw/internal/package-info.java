/** The part of the FFTW back end that loads on Java 17. Not public API. */
@NullMarked
package io.github.cohtrack.fftw.internal;

import org.jspecify.annotations.NullMarked;
