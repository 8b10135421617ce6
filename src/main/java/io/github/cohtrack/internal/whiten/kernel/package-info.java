/** The hot loops of whitening, each with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.whiten.kernel;

import org.jspecify.annotations.NullMarked;
