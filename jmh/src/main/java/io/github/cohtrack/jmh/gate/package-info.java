/** The gate that fails a build when it has become slower, or has begun to allocate. */
@NullMarked
package io.github.cohtrack.jmh.gate;

import org.jspecify.annotations.NullMarked;
