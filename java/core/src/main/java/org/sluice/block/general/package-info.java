/**
 * The interior-point method on any linear or convex quadratic program, from presolve to verdict.
 * Not exported.
 */
@NullMarked
package org.sluice.block.general;

import org.jspecify.annotations.NullMarked;
