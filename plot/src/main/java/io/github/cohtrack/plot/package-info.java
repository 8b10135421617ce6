/** A figure for any result. */
@NullMarked
package io.github.cohtrack.plot;

import org.jspecify.annotations.NullMarked;
