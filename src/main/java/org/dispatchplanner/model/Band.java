package org.dispatchplanner.model;

/** A closed range of output. */
public record Band(double lowMw, double highMw) {}
