/**
 * Finds the multicommodity flow in a linear program: {@link RowRoles} tells node rows from joint
 * rows, {@link Blocks} cuts out the commodities, {@link SharedNetwork} lays them over one another,
 * and {@link Embedding} carries solutions back to the program.
 */
@NullMarked
package org.sluice.io.structure;

import org.jspecify.annotations.NullMarked;
