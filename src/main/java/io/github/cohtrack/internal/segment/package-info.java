/** Tapered Fourier transforms of disjoint segments. Not public API. */
@NullMarked
package io.github.cohtrack.internal.segment;

import org.jspecify.annotations.NullMarked;
