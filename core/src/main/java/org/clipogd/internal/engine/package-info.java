/** Spreads replications over threads. Internal: it may change in any release. */
@NullMarked
package org.clipogd.internal.engine;

import org.jspecify.annotations.NullMarked;
