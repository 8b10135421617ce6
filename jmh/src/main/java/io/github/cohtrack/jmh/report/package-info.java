/** Helps to write the pages under perf-reports. */
@NullMarked
package io.github.cohtrack.jmh.report;

import org.jspecify.annotations.NullMarked;
