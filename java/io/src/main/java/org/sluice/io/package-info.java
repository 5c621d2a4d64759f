/** Reads and writes flow problems. Start at {@link org.sluice.io.FlowFiles}. */
@NullMarked
package org.sluice.io;

import org.jspecify.annotations.NullMarked;
