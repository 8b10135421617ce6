/** The hot loops of the z-tracker, each with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.ztrack.kernel;

import org.jspecify.annotations.NullMarked;
