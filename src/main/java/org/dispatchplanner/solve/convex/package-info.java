/**
 * Internal. Convex problems over any number of periods: their solution, their prices, and the bound
 * that those prices prove.
 */
@NullMarked
package org.dispatchplanner.solve.convex;

import org.jspecify.annotations.NullMarked;
