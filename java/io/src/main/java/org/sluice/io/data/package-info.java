/**
 * Rows of features with a target each, from LIBSVM and CSV files, and the fits that are stored for
 * them.
 */
@NullMarked
package org.sluice.io.data;

import org.jspecify.annotations.NullMarked;
