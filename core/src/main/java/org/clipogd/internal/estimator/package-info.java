/**
 * Each estimator, stated once as an expression graph that serves simulations, logs and live
 * experiments. Internal: it may change in any release.
 */
@NullMarked
package org.clipogd.internal.estimator;

import org.jspecify.annotations.NullMarked;
