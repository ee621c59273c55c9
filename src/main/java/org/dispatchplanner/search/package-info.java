/** Population-based minimisers of any function over a box. They know nothing of power systems. */
@NullMarked
package org.dispatchplanner.search;

import org.jspecify.annotations.NullMarked;
