/** Reads a schedule back: from a result, from a report, or from any table of MW. */
@NullMarked
package org.dispatchplanner.report.schedule;

import org.jspecify.annotations.NullMarked;
