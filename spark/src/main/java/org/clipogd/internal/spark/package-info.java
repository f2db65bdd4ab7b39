/**
 * Sends ranges of replications to executors, and merges what comes back with the core's reducer.
 * Internal: it may change in any release.
 */
@NullMarked
package org.clipogd.internal.spark;

import org.jspecify.annotations.NullMarked;
