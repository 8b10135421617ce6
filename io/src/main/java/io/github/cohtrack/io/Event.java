package io.github.cohtrack.io;

/**
 * An annotation, marker or trigger.
 *
 * @param onset seconds, on the time axis of the recording's signals
 * @param duration seconds; 0 if the file gives none
 * @param label its text or code
 */
public record Event(double onset, double duration, String label) {}
