/** The hot loops of segments and their spectra, each with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.segment.kernel;

import org.jspecify.annotations.NullMarked;
