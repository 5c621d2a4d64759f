/** One class for each command, and what they share in running. */
@NullMarked
package org.sluice.cli.command;

import org.jspecify.annotations.NullMarked;
