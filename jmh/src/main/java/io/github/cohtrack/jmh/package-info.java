/** Benchmarks, and the commands that turn them into verdicts and reports. */
@NullMarked
package io.github.cohtrack.jmh;

import org.jspecify.annotations.NullMarked;
