/** Internal. The exact solver, and its use to explain a case that cannot be met. */
@NullMarked
package org.dispatchplanner.solve.exact;

import org.jspecify.annotations.NullMarked;
