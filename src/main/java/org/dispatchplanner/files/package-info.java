/** Writing files whole or not at all. */
@NullMarked
package org.dispatchplanner.files;

import org.jspecify.annotations.NullMarked;
