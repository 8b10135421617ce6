/** Offers a method's options through picocli. The Spark job uses it too. It is not public API. */
@NullMarked
package io.github.cohtrack.cli.options;

import org.jspecify.annotations.NullMarked;
