/** Reads the sheets of .xlsx workbooks. */
@NullMarked
package org.clipogd.internal.table.workbook;

import org.jspecify.annotations.NullMarked;
