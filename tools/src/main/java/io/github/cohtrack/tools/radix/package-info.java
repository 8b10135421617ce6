/** Writes the unrolled passes of the library's FFT, both for scalars and for vectors. */
@NullMarked
package io.github.cohtrack.tools.radix;

import org.jspecify.annotations.NullMarked;
