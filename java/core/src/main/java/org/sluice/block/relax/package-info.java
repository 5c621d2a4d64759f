/**
 * The relaxation method of Tseng and Bertsekas, and Tseng's form of it with inexact subproblems.
 * The rows E of the papers are <i>priced</i> here, and the rows D <i>kept</i>. The dual is
 * maximized. Not exported.
 */
@NullMarked
package org.sluice.block.relax;

import org.jspecify.annotations.NullMarked;
