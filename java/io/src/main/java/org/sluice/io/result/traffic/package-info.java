/** The stored form of a traffic assignment: routes, and all that follows from them. */
@NullMarked
package org.sluice.io.result.traffic;

import org.jspecify.annotations.NullMarked;
