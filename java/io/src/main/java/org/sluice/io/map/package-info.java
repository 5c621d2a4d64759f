/** Where a network's nodes lie, and its flows as a map. */
@NullMarked
package org.sluice.io.map;

import org.jspecify.annotations.NullMarked;
