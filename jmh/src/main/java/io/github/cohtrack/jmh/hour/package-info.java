/** Runs every command on an hour of data, for its time and its memory. */
@NullMarked
package io.github.cohtrack.jmh.hour;

import org.jspecify.annotations.NullMarked;
