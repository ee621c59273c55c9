/** Internal. The quadratic-programming baseline, through ojAlgo. */
@NullMarked
package org.dispatchplanner.solve.qp;

import org.jspecify.annotations.NullMarked;
