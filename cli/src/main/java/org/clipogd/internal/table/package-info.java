/**
 * Reads numeric columns from tables as people really save them. Internal: it may change in any
 * release.
 */
@NullMarked
package org.clipogd.internal.table;

import org.jspecify.annotations.NullMarked;
