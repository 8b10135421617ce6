package io.github.cohtrack.internal.significance.rows;

import io.github.cohtrack.internal.significance.MagnitudeTest;
import io.github.cohtrack.internal.significance.draws.CoherenceTest;

/**
 * The two tests of one frequency.
 *
 * @param magnitude the test of the paper's statistic
 * @param coherence the test of the normalised coherence
 * @param unsteady whether a signal's power changes enough to spoil the test of the magnitude
 */
public record TestedRow(MagnitudeTest magnitude, CoherenceTest coherence, boolean unsteady) {}
