/** Tapers, filters and resampling. */
@NullMarked
package io.github.cohtrack.signal;

import org.jspecify.annotations.NullMarked;
