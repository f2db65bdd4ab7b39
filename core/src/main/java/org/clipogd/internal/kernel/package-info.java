/**
 * Kernels, which advance a tile of replications through a chunk of rounds, and the choice among
 * their forms. Internal: it may change in any release.
 */
@NullMarked
package org.clipogd.internal.kernel;

import org.jspecify.annotations.NullMarked;
