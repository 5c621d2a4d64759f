/** Tseng's dual coordinate ascent. Not exported. */
@NullMarked
package org.sluice.block.ascent;

import org.jspecify.annotations.NullMarked;
