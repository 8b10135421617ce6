/** The types that every estimator shares: signals in, results out, and the engine between. */
@NullMarked
package io.github.cohtrack;

import org.jspecify.annotations.NullMarked;
