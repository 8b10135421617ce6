/** RIFF WAVE. */
@NullMarked
package io.github.cohtrack.io.internal.wav;

import org.jspecify.annotations.NullMarked;
