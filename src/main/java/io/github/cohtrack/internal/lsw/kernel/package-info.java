/** The hot loops of locally stationary wavelets, each with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.lsw.kernel;

import org.jspecify.annotations.NullMarked;
