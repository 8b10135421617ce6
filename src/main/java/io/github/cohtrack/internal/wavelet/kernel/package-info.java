/** The hot loops of the wavelet transforms, each with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.wavelet.kernel;

import org.jspecify.annotations.NullMarked;
