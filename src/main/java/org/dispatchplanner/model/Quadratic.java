package org.dispatchplanner.model;

/** {@code constant + linear * P + quadratic * P^2} per hour, with P in MW. */
public record Quadratic(double constant, double linear, double quadratic) {}
