/** Finds the channels among the named arrays of a MATLAB or NumPy file. */
@NullMarked
package io.github.cohtrack.io.internal.array;

import org.jspecify.annotations.NullMarked;
