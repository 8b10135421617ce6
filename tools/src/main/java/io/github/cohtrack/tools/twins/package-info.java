/**
 * Writes the scalar twin of each vector kernel, and the classes that switch between the two. It
 * uses nothing but the JDK, so that it still runs when stale twins keep the library from compiling.
 */
@NullMarked
package io.github.cohtrack.tools.twins;

import org.jspecify.annotations.NullMarked;
