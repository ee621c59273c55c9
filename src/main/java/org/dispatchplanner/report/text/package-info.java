/** Numbers, tables and JSON as text, the same in every locale. */
@NullMarked
package org.dispatchplanner.report.text;

import org.jspecify.annotations.NullMarked;
