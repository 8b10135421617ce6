/** What the root types and the internal packages both need. It imports nothing from the library. */
@NullMarked
package io.github.cohtrack.internal.base;

import org.jspecify.annotations.NullMarked;
