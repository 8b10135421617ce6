/** The test signals that the simulate command offers. */
@NullMarked
package io.github.cohtrack.cli.simulators;

import org.jspecify.annotations.NullMarked;
