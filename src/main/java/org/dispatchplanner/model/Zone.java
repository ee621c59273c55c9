package org.dispatchplanner.model;

/** Outputs that a unit must avoid. The edges themselves are allowed. */
public record Zone(double lowMw, double highMw) {}
