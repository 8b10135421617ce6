/** Seeded test signals whose true coupling is known. */
@NullMarked
package io.github.cohtrack.simulate;

import org.jspecify.annotations.NullMarked;
