/** The test of two complex series against each other, and the null that their moments give. */
@NullMarked
package io.github.cohtrack.internal.significance;

import org.jspecify.annotations.NullMarked;
