package io.github.cohtrack.internal.significance.rows;

import io.github.cohtrack.internal.significance.MagnitudeTest;
import io.github.cohtrack.internal.significance.draws.CoherenceTest;

/**
 * One frequency's two tests.
 *
 * @param magnitude that of the paper's statistic
 * @param unsteady whether a signal's power changes enough to spoil that one
 */
public record TestedRow(MagnitudeTest magnitude, CoherenceTest coherence, boolean unsteady) {}
