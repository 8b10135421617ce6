package io.github.cohtrack.significance;

/**
 * One frequency's two tests.
 *
 * @param magnitude that of the paper's statistic
 * @param unsteady whether a signal's power changes enough to spoil that one
 */
record TestedRow(TestedSeries magnitude, CoherenceTest coherence, boolean unsteady) {}
