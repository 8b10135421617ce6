/** The descriptions of the built-in methods, which the registry loads by name. */
@NullMarked
package io.github.cohtrack.internal.methods;

import org.jspecify.annotations.NullMarked;
