/**
 * Arithmetic whose bits are the same on every machine and JDK. Internal: it may change in any
 * release.
 */
@NullMarked
package org.clipogd.internal.math;

import org.jspecify.annotations.NullMarked;
