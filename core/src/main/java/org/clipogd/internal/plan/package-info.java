/** Searches for the number of units that a design needs. Internal: it may change in any release. */
@NullMarked
package org.clipogd.internal.plan;

import org.jspecify.annotations.NullMarked;
