/** Styled workbooks with native charts. Only the writers here touch POI, so it loads on saving. */
@NullMarked
package org.dispatchplanner.report.excel;

import org.jspecify.annotations.NullMarked;
