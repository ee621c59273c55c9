/** Runs the general minimisers on a dispatch case, through the repair layer. */
@NullMarked
package org.dispatchplanner.solve.heuristic;

import org.jspecify.annotations.NullMarked;
