/** Systems in workbooks and separated text, laid out as their authors saw fit. */
@NullMarked
package org.dispatchplanner.input.fleet;

import org.jspecify.annotations.NullMarked;
