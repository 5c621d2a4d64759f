/**
 * The answer to an MPS file on its own rows and columns: its proof, its tables, and their audit.
 */
@NullMarked
package org.sluice.io.result.program;

import org.jspecify.annotations.NullMarked;
