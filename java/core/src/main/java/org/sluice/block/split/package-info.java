/**
 * Decomposition of block-angular programs: what runs at each block, and what coordinates them. Not
 * exported.
 */
@NullMarked
package org.sluice.block.split;

import org.jspecify.annotations.NullMarked;
