/** The binary file that holds a result's routes. */
@NullMarked
package org.sluice.io.result.start;

import org.jspecify.annotations.NullMarked;
