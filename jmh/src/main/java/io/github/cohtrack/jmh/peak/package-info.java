/** A loop that reaches the processor's peak rate of multiply-adds, as a baseline for kernels. */
@NullMarked
package io.github.cohtrack.jmh.peak;

import org.jspecify.annotations.NullMarked;
