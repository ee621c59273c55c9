/** The command line: options and exit codes, and no logic. */
@NullMarked
package org.dispatchplanner.cli;

import org.jspecify.annotations.NullMarked;
