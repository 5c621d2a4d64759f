/** The linear algebra of a Newton step on a general sparse program. Not exported. */
@NullMarked
package org.sluice.block.newton;

import org.jspecify.annotations.NullMarked;
