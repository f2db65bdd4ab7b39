/** The commands. Internal: only the command line itself is kept stable. */
@NullMarked
package org.clipogd.internal.cli;

import org.jspecify.annotations.NullMarked;
