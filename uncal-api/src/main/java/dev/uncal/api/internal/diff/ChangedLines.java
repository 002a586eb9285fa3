package dev.uncal.api.internal.diff;

/** The old lines from {@code oldStart} up to {@code oldEnd} give way to those new lines. Either range may be empty. */
record ChangedLines(int oldStart, int oldEnd, int newStart, int newEnd) {}
