/** Internal. Proves the optimum of one period, by branch and bound on the units' ranges. */
@NullMarked
package org.dispatchplanner.solve.period;

import org.jspecify.annotations.NullMarked;
