/** The spectra, limits and chance levels of multiwavelet coherence. */
@NullMarked
package io.github.cohtrack.internal.multiwavelet;

import org.jspecify.annotations.NullMarked;
