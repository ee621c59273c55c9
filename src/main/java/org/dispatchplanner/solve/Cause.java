package org.dispatchplanner.solve;

/**
 * Why a case is infeasible.
 *
 * @param period counts from 1
 */
public record Cause(int period, String message) {}
