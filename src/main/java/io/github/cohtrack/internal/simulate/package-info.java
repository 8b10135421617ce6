/** The generators behind the simulated scenarios. */
@NullMarked
package io.github.cohtrack.internal.simulate;

import org.jspecify.annotations.NullMarked;
