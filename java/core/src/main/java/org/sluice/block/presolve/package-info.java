/** Makes a model smaller and better scaled, and finds its blocks. Not exported. */
@NullMarked
package org.sluice.block.presolve;

import org.jspecify.annotations.NullMarked;
