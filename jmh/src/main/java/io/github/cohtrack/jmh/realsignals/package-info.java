/** The truth suite: unrelated pairs, and mixtures of known coherence, of realistic signals. */
@NullMarked
package io.github.cohtrack.jmh.realsignals;

import org.jspecify.annotations.NullMarked;
