/** How fast recordings are read. */
@NullMarked
package io.github.cohtrack.jmh.io;

import org.jspecify.annotations.NullMarked;
