/** Benchmarks of the z-tracker and the spectral tracker: batch, stream and pairs. */
@NullMarked
package io.github.cohtrack.jmh.tracking;

import org.jspecify.annotations.NullMarked;
