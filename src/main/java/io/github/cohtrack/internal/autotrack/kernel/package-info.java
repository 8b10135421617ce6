/** The hot loops of autotrack, each with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.autotrack.kernel;

import org.jspecify.annotations.NullMarked;
