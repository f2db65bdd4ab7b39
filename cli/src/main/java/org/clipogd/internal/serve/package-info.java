/**
 * Runs the commands for other programs, from lines of JSON. Internal: it may change in any release.
 */
@NullMarked
package org.clipogd.internal.serve;

import org.jspecify.annotations.NullMarked;
