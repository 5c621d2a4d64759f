/**
 * The methods for congested networks. {@link org.sluice.flow.assignment.Assignment} holds the loop
 * that they share, and each {@link org.sluice.flow.assignment.Method} moves flow in its own way.
 * Flows are in car equivalents throughout.
 */
@NullMarked
package org.sluice.flow.assignment;

import org.jspecify.annotations.NullMarked;
