/**
 * One finished experiment: its units, its result and intervals, and what its log says against
 * itself. Internal: it may change in any release.
 */
@NullMarked
package org.clipogd.internal.analysis;

import org.jspecify.annotations.NullMarked;
