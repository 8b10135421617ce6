/** Brings the channels of one or more open files onto one time axis. */
@NullMarked
package io.github.cohtrack.io.internal.align;

import org.jspecify.annotations.NullMarked;
