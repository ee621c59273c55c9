/** The solvers' common frame, and the checked result that every one of them ends in. */
@NullMarked
package org.dispatchplanner.solve;

import org.jspecify.annotations.NullMarked;
