/**
 * The layer that every reader and writer shares: compression, lines and tokens, numbers, names, and
 * files that appear whole or not at all. It works on bytes and allocates nothing per token.
 */
@NullMarked
package org.sluice.io.text;

import org.jspecify.annotations.NullMarked;
