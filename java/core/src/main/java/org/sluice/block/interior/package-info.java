/**
 * The primal-dual interior-point loop, written against two roles: a {@link
 * org.sluice.block.interior.Program} and its {@link org.sluice.block.interior.NewtonSystem}. All
 * that depends on a problem's structure is behind them. Not exported.
 */
@NullMarked
package org.sluice.block.interior;

import org.jspecify.annotations.NullMarked;
