/** What summaries and plots both derive from a result's arrays, so that they say the same. */
@NullMarked
package io.github.cohtrack.internal.summary;

import org.jspecify.annotations.NullMarked;
