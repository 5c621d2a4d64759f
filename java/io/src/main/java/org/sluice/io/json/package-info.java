/** Writing one JSON object, and reading one with the line of each member. */
@NullMarked
package org.sluice.io.json;

import org.jspecify.annotations.NullMarked;
