/** Values by period, such as demand, from tables laid out in any usual way. */
@NullMarked
package org.dispatchplanner.input.series;

import org.jspecify.annotations.NullMarked;
