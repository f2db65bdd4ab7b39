/** Reads text tables of any encoding and separator. */
@NullMarked
package org.clipogd.internal.table.text;

import org.jspecify.annotations.NullMarked;
