/** When a run is looked at before its end, and the bounds at which it stops. */
@NullMarked
package org.clipogd.internal.stopping;

import org.jspecify.annotations.NullMarked;
