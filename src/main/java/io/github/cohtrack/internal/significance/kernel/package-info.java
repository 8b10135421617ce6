/** The hot loops of the tests of wavelet coherence, each with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.significance.kernel;

import org.jspecify.annotations.NullMarked;
