/** Tracking of oscillations, and their phase synchronisation. */
@NullMarked
package io.github.cohtrack.oscillation;

import org.jspecify.annotations.NullMarked;
