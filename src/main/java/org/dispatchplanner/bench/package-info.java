/** Measures the papers' tables again, and sets the results beside theirs. */
@NullMarked
package org.dispatchplanner.bench;

import org.jspecify.annotations.NullMarked;
