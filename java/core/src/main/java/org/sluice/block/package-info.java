/**
 * Linear and convex quadratic programs, which may fall into blocks and linking rows.
 *
 * <p>Build a {@link org.sluice.block.QuadraticProgram}, and give it to a {@link
 * org.sluice.block.ProgramSolver}; begin with {@link org.sluice.block.ProgramSolver#auto}. {@link
 * org.sluice.block.ProgramCheck} verifies an answer from any source. A problem too large for one
 * machine is a {@link org.sluice.block.BlockProblem}, whose blocks live where a {@link
 * org.sluice.block.BlockRunner} puts them.
 */
@NullMarked
package org.sluice.block;

import org.jspecify.annotations.NullMarked;
