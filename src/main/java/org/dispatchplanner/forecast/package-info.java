/**
 * Yearly demand estimated from its drivers, with the error that the estimate made on held-out
 * years.
 */
@NullMarked
package org.dispatchplanner.forecast;

import org.jspecify.annotations.NullMarked;
