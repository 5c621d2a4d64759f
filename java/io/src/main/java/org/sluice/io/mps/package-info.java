/**
 * MPS files as general linear programs, in the file's own rows, columns, signs and sense. Nothing
 * here knows about networks.
 */
@NullMarked
package org.sluice.io.mps;

import org.jspecify.annotations.NullMarked;
