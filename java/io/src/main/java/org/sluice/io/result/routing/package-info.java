/** The stored form of an origin-destination result: routes and prices. */
@NullMarked
package org.sluice.io.result.routing;

import org.jspecify.annotations.NullMarked;
