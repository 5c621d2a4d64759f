/**
 * The lasso, ridge and elastic net, for least squares and logistic regression, with a proof of each
 * fit.
 */
@NullMarked
package org.sluice.composite.fit;

import org.jspecify.annotations.NullMarked;
