/** The kernels that work on paths: shortest ones, master problems, and traffic assignment. */
@NullMarked
package org.sluice.kernel.paths;

import org.jspecify.annotations.NullMarked;
