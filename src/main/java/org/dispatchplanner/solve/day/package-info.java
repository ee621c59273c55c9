/**
 * Internal. Plans many periods as one problem: a schedule, and a bound that proves how good it is.
 */
@NullMarked
package org.dispatchplanner.solve.day;

import org.jspecify.annotations.NullMarked;
