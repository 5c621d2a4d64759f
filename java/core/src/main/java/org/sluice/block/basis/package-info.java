/**
 * The partitioned basis of Castro and Nabona: spanning trees for the rows that form a network, and
 * a small factorized matrix for the others. Not exported.
 */
@NullMarked
package org.sluice.block.basis;

import org.jspecify.annotations.NullMarked;
