/** Reads users' files into the model. */
@NullMarked
package org.dispatchplanner.input;

import org.jspecify.annotations.NullMarked;
