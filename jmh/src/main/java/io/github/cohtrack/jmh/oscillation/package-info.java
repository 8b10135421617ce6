/** Benchmarks and the report of oscillation tracking. */
@NullMarked
package io.github.cohtrack.jmh.oscillation;

import org.jspecify.annotations.NullMarked;
