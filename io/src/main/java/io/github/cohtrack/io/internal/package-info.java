/** What the readers of all formats share. No part of the public API. */
@NullMarked
package io.github.cohtrack.io.internal;

import org.jspecify.annotations.NullMarked;
