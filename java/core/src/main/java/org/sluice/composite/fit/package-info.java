/**
 * The lasso, ridge and elastic net, for least squares and logistic regression, with a proof of each
 * fit. Describe a {@link org.sluice.composite.fit.Regression}, give it to {@link
 * org.sluice.composite.fit.RegressionSolver#auto}, and read the weights from the {@link
 * org.sluice.composite.fit.Fit}.
 */
@NullMarked
package org.sluice.composite.fit;

import org.jspecify.annotations.NullMarked;
