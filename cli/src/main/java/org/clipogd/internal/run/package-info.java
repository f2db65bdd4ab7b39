/**
 * Runs a command's simulations, with progress, checkpoints and interruption. Internal: it may
 * change in any release.
 */
@NullMarked
package org.clipogd.internal.run;

import org.jspecify.annotations.NullMarked;
