/** The table of options, and a request as their values. */
@NullMarked
package org.clipogd.internal.option;

import org.jspecify.annotations.NullMarked;
