/**
 * The folder of a resumable run, and its checkpoint file. Internal: it may change in any release.
 */
@NullMarked
package org.clipogd.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
