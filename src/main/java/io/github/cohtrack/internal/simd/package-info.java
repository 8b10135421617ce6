/** The choice between vector and scalar kernels, and the kernels that several methods share. */
@NullMarked
package io.github.cohtrack.internal.simd;

import org.jspecify.annotations.NullMarked;
