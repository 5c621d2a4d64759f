/** CSV tables: the one layer through which instances and results are read and written. */
@NullMarked
package org.sluice.io.table;

import org.jspecify.annotations.NullMarked;
