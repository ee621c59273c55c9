/** The immutable description of a dispatch problem. Periods and units count from 0 here. */
@NullMarked
package org.dispatchplanner.model;

import org.jspecify.annotations.NullMarked;
