/** The entry point for Java programs. */
@NullMarked
package org.dispatchplanner;

import org.jspecify.annotations.NullMarked;
