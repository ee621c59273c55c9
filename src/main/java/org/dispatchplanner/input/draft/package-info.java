/** A system as far as a reader has understood it, and the step from there to the model. */
@NullMarked
package org.dispatchplanner.input.draft;

import org.jspecify.annotations.NullMarked;
