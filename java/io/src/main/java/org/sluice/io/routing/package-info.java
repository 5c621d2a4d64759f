/** The two formats of origin-destination problems: one file of numbers, and a folder of tables. */
@NullMarked
package org.sluice.io.routing;

import org.jspecify.annotations.NullMarked;
