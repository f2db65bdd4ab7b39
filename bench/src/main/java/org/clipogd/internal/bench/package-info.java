/**
 * Benchmarks of the production code. Scores count replication-rounds, unless they say otherwise.
 */
@NullMarked
package org.clipogd.internal.bench;

import org.jspecify.annotations.NullMarked;
