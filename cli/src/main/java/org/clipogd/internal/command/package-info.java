/** The commands, a class for each. Internal: it may change in any release. */
@NullMarked
package org.clipogd.internal.command;

import org.jspecify.annotations.NullMarked;
