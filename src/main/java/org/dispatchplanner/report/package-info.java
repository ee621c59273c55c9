/** Results as people and scripts read them: console text, JSON and workbooks. */
@NullMarked
package org.dispatchplanner.report;

import org.jspecify.annotations.NullMarked;
