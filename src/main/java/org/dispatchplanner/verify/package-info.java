/** The independent check. It reads the raw model and shares no arithmetic with the solvers. */
@NullMarked
package org.dispatchplanner.verify;

import org.jspecify.annotations.NullMarked;
