/**
 * Turns tables, as people really save them, into named and typed columns. Internal: it may change
 * in any release.
 */
@NullMarked
package org.clipogd.internal.table;

import org.jspecify.annotations.NullMarked;
