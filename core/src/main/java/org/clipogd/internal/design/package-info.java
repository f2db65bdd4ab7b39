/**
 * Each design, the coin flip and the sums, stated once as an expression graph. Internal: it may
 * change in any release.
 */
@NullMarked
package org.clipogd.internal.design;

import org.jspecify.annotations.NullMarked;
