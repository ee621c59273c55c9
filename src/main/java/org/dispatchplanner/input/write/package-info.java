/** Systems written out as YAML or as workbooks that read back the same. */
@NullMarked
package org.dispatchplanner.input.write;

import org.jspecify.annotations.NullMarked;
