/** Recordings in, result files out. Start at {@link io.github.cohtrack.io.Recording}. */
@NullMarked
package io.github.cohtrack.io;

import org.jspecify.annotations.NullMarked;
