/** The command line: {@link org.sluice.cli.Main} and one class for each command. */
@NullMarked
package org.sluice.cli;

import org.jspecify.annotations.NullMarked;
