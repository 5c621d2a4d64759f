/** Excel's workbooks, read through fastexcel. */
@NullMarked
package org.sluice.cli.workbook;

import org.jspecify.annotations.NullMarked;
