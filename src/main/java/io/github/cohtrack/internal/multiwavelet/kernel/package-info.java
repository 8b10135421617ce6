/** The hot loops of multiwavelet coherence, each with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.multiwavelet.kernel;

import org.jspecify.annotations.NullMarked;
