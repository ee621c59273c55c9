/** Several solvers side by side on one system, over many seeds. */
@NullMarked
package org.dispatchplanner.compare;

import org.jspecify.annotations.NullMarked;
