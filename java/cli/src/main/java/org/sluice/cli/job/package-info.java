/** A solve of each form of problem, from the instance as read to what is printed and stored. */
@NullMarked
package org.sluice.cli.job;

import org.jspecify.annotations.NullMarked;
