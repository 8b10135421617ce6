/** The hot loops of the oscillation trackers, each with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.oscillation.kernel;

import org.jspecify.annotations.NullMarked;
