/** The stages of oscillation tracking and of phase synchronisation. */
@NullMarked
package io.github.cohtrack.internal.oscillation;

import org.jspecify.annotations.NullMarked;
