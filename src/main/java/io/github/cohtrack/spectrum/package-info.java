/** Estimators of one signal's spectrum over time. */
@NullMarked
package io.github.cohtrack.spectrum;

import org.jspecify.annotations.NullMarked;
