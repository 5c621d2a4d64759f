/** The options that commands share, and what they make of their values. */
@NullMarked
package org.sluice.cli.flags;

import org.jspecify.annotations.NullMarked;
