// Generated: do not edit. Change the generator, then run `tools/run radix.RadixGenerator`.

/** The unrolled passes of the FFT, which {@code FftKernels} describes. */
@NullMarked
package io.github.cohtrack.internal.fft.kernel.generated;

import org.jspecify.annotations.NullMarked;
