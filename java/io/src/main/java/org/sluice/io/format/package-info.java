/** Chooses the reader by a file's content and the writer by its name. */
@NullMarked
package org.sluice.io.format;

import org.jspecify.annotations.NullMarked;
