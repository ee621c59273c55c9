/** YAML and JSON files as trees whose every value knows its line. */
@NullMarked
package org.dispatchplanner.input.yaml;

import org.jspecify.annotations.NullMarked;
