/**
 * Seeded test signals whose true coupling is known.
 *
 * <p>Each is made by one call that takes the seed last: a method named for the variant, or {@code
 * simulate} where there is only one. Every pair is a {@link
 * io.github.cohtrack.simulate.SignalPair}, and whatever changes with time is given by {@code
 * truth}.
 */
@NullMarked
package io.github.cohtrack.simulate;

import org.jspecify.annotations.NullMarked;
