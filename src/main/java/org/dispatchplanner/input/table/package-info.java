/**
 * Workbooks and separated text as grids of cells that know their place, and what their headers say.
 */
@NullMarked
package org.dispatchplanner.input.table;

import org.jspecify.annotations.NullMarked;
