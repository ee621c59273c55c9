/** Progress on standard error: redrawn on a terminal, and plain lines in a log. */
@NullMarked
package org.dispatchplanner.report.progress;

import org.jspecify.annotations.NullMarked;
