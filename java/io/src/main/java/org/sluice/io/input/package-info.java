/** The one way by which every reader opens its files, folders and workbooks. */
@NullMarked
package org.sluice.io.input;

import org.jspecify.annotations.NullMarked;
