/** Programs as arrays, and the check of an answer on them. Not exported. */
@NullMarked
package org.sluice.block.model;

import org.jspecify.annotations.NullMarked;
