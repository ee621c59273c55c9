/** Internal. A case as the proving solvers see it: costs per hour, cut into smooth pieces. */
@NullMarked
package org.dispatchplanner.solve.problem;

import org.jspecify.annotations.NullMarked;
