/** Finds a header and the wanted columns among lines of cells, and collects those columns. */
@NullMarked
package org.clipogd.internal.table.layout;

import org.jspecify.annotations.NullMarked;
