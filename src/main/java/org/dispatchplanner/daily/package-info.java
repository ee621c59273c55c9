/** Unattended runs that plan one day after another and keep their results safe. */
@NullMarked
package org.dispatchplanner.daily;

import org.jspecify.annotations.NullMarked;
