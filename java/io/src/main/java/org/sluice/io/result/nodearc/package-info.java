/** The stored form of a node-arc result: flows, prices and potentials. */
@NullMarked
package org.sluice.io.result.nodearc;

import org.jspecify.annotations.NullMarked;
