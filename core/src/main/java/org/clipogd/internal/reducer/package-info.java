/**
 * Turns replications into measures, with the same bits however the work was cut. Internal: it may
 * change in any release.
 */
@NullMarked
package org.clipogd.internal.reducer;

import org.jspecify.annotations.NullMarked;
