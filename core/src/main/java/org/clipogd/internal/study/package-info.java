/**
 * Runs a request's designs and horizons, and turns tallies into rows, fits and warnings. Internal:
 * it may change in any release.
 */
@NullMarked
package org.clipogd.internal.study;

import org.jspecify.annotations.NullMarked;
