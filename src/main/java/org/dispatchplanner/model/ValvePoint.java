package org.dispatchplanner.model;

/** The ripple {@code |amplitude * sin(frequency * (start - P))|} that opening steam valves add. */
public record ValvePoint(double amplitude, double frequencyRadPerMw) {}
