package dev.uncal.runtime.internal;

/** The user's choices for one put. */
public record PutPolicy(Law law) {}
