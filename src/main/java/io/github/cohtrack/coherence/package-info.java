/** Estimators of coherence over time and frequency. */
@NullMarked
package io.github.cohtrack.coherence;

import org.jspecify.annotations.NullMarked;
