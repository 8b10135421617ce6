/** The loop that takes the phase of complex values, with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.filter.kernel;

import org.jspecify.annotations.NullMarked;
