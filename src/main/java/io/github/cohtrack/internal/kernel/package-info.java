/** Hot loops, each as Vector API code and as a scalar twin. Not public API. */
@NullMarked
package io.github.cohtrack.internal.kernel;

import org.jspecify.annotations.NullMarked;
