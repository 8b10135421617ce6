/**
 * The command line: options to calls, and no maths. The commands are the promise, not these
 * classes.
 *
 * <p>To add an analysis, extend {@code AnalysisCommand} as {@code ZtrackCommand} does, and list it
 * in {@code Commands}. To add a test signal, list a {@code Simulator} in its topic's class.
 */
@NullMarked
package io.github.cohtrack.cli;

import org.jspecify.annotations.NullMarked;
