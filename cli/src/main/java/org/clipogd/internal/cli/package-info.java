/** The entry point of the command line. Internal: it may change in any release. */
@NullMarked
package org.clipogd.internal.cli;

import org.jspecify.annotations.NullMarked;
