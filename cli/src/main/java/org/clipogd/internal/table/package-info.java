/** The one way in for data: a file, a data frame or arrays, each read into typed columns. */
@NullMarked
package org.clipogd.internal.table;

import org.jspecify.annotations.NullMarked;
