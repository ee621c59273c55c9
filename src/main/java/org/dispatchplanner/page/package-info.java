/** The local page: a server over the readers, solvers and reports that the commands use. */
@NullMarked
package org.dispatchplanner.page;

import org.jspecify.annotations.NullMarked;
