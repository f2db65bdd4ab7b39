/** Typed columns, and the reading of cells into them. Every source of data gives these. */
@NullMarked
package org.clipogd.internal.table.column;

import org.jspecify.annotations.NullMarked;
