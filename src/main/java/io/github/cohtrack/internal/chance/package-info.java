/**
 * The level that unrelated signals reach, found by shifting one against the other. Not public API.
 */
@NullMarked
package io.github.cohtrack.internal.chance;

import org.jspecify.annotations.NullMarked;
